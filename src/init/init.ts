import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Git } from '../change/git.js';
import type { Tree } from '../change/tree.js';
import { workTree } from '../change/work-tree.js';
import type { Config } from '../config/config.js';
import type { ConfigSource } from '../config/load.js';
import { isWaivingLabel } from '../core/waivers.js';
import { commands } from '../groups/commands/index.js';
import { type Place, placeText } from '../project/ci/step.js';
import { OWN_WORKFLOWS } from '../project/own-workflows.js';
import { readWorkflows } from '../project/workflows.js';
import { messageOf, UserError } from '../support/errors.js';
import { dig, isRecord, parseYaml } from '../support/formats.js';
import { groupBy } from '../support/group-by.js';
import { clip, listOf } from '../support/words.js';
import { type ConfigPlan, layersOf, planConfig } from './config-file.js';
import type { Choice } from './fit/fit.js';
import type { Carried } from './importers/imported.js';
import type { Migration } from './importers/merge.js';
import { migrate } from './migrate.js';
import { judgeSteps, type Replaced } from './replaced.js';
import { renderSettings } from './settings.js';
import { planWorkflows } from './workflows/plan.js';

const LABELER_FILE = '.github/labeler';

export interface InitResult extends Migration {
  readonly written: readonly string[];
  /** Files that were there already, and are as they were. */
  readonly kept: readonly string[];
  /** Settings that did not reach the config, because there already is one. */
  readonly unwritten?: string;
  /** What was made of the titles and branches in history. */
  readonly choices: readonly Choice[];
  readonly replaced: readonly Replaced[];
  /** Steps whose work pr-ship does too, but whose removal would lose something. */
  readonly needed: readonly Replaced[];
  /** Where the set-up steps of the written workflow were taken from, as `path:line`. */
  readonly setup: readonly { readonly step: string; readonly source: string }[];
  /** The checks to require, by name. */
  readonly checks: readonly string[];
  readonly notes: readonly string[];
}

/** Gives `false`, and changes nothing, if anything has that name. */
function create(root: string, path: string, text: string): boolean {
  const file = join(root, path);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return false;
    const fix = `Make ${dirname(path)} a folder that you can write to.`;
    throw new UserError(`${path} could not be written: ${messageOf(error)}`, fix);
  }
}

function evidenceNotes(places: readonly Place[]): string[] {
  const files = [...groupBy(places, ({ path }) => path)].map(([path, own]) => {
    const lines = [...new Set(own.map(({ line }) => line))].sort((a, b) => a - b);
    return `${path}:${lines.join(',')}`;
  });
  if (files.length === 0) return [];
  return [
    `pr-ship takes its commands and their versions from ${listOf(files, 4)}. Before you remove such a step, see its command with pr-ship stack and name it under commands in the config.`,
  ];
}

function fitNotes({ path, exists, text, notes }: ConfigPlan): readonly string[] {
  if (!exists) return notes;
  const advice = `Recent titles or branches do not fit ${path}. pr-ship audit shows the settings that do.`;
  return text === '' ? [] : [advice];
}

async function waivingInLabeler(tree: Tree, config: Config): Promise<string[]> {
  if (Object.keys(config.waivers).length === 0) return [];
  const text =
    (await tree.read(`${LABELER_FILE}.yml`)) ?? (await tree.read(`${LABELER_FILE}.yaml`));
  const labels = await parseYaml(text ?? '', LABELER_FILE).catch(() => undefined);
  return Object.keys(isRecord(labels) ? labels : {}).filter((label) =>
    isWaivingLabel(label, config),
  );
}

/** Writes the workflows, and a config if there is anything to put in it. Overwrites nothing. */
export async function init(git: Git, source: ConfigSource): Promise<InitResult> {
  const root = git.directory;
  const tree = workTree(git);
  const { steps, problems } = await readWorkflows(tree);
  const migration = await migrate(tree, steps);
  const file = await planConfig(git, { tree, source, migration });
  const config = file.exists ? file.given : file.fitted;
  const hasConfig = file.exists || file.text !== '';
  const configPath = source.path && hasConfig ? file.path : undefined;
  const setup = await commands.setup(tree, config);
  const workflows = await planWorkflows(tree, steps, { config, setup, configPath });

  const files = [
    ...workflows.missing.map(({ path, text }) => ({ path, isNew: create(root, path, text) })),
    ...workflows.kept.map((path) => ({ path, isNew: false })),
  ];
  const wroteConfig = !file.exists && hasConfig && create(root, file.path, file.text);
  if (hasConfig) files.push({ path: file.path, isNew: wroteConfig });
  const isMissing = ({ section, key, value }: Carried): boolean =>
    !isDeepStrictEqual(dig(config, section, key), value);
  const unwritten = wroteConfig ? [] : migration.carried.filter(isMissing);
  const missing = renderSettings(layersOf(unwritten));
  const isWritten = files.some(({ path, isNew }) => isNew && path === OWN_WORKFLOWS.commands.path);
  const lost = [...migration.dropped, ...unwritten];
  return {
    written: files.filter(({ isNew }) => isNew).map(({ path }) => path),
    kept: files.filter(({ isNew }) => !isNew).map(({ path }) => path),
    carried: wroteConfig ? migration.carried : [],
    dropped: migration.dropped,
    choices: wroteConfig || !hasConfig ? file.choices : [],
    ...(missing && { unwritten: missing }),
    ...judgeSteps(steps, {
      lost,
      waiving: await waivingInLabeler(tree, config),
      evidence: setup.evidence,
    }),
    setup: (isWritten ? setup.steps : []).flatMap(({ step, source }) => {
      const name = step.uses?.replace(/@.*/, '') ?? clip(step.run?.split('\n', 1)[0] ?? '', 60);
      return source ? [{ step: name, source: placeText(source) }] : [];
    }),
    checks: workflows.checks,
    notes: [
      ...problems,
      ...workflows.notes,
      ...(isWritten ? setup.notes : []),
      ...evidenceNotes(setup.evidence.map(({ place }) => place)),
      ...fitNotes(file),
    ],
  };
}
