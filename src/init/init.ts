import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Git } from '../change/git.js';
import type { Tree } from '../change/tree.js';
import { workTree } from '../change/work-tree.js';
import { type ConfigSource, combine, configPaths, DEFAULT_CONFIG_PATH } from '../config/load.js';
import { parseConfig } from '../config/parse.js';
import { commands } from '../groups/commands/index.js';
import { readWorkflows, type Step, WORKFLOWS } from '../project/workflows.js';
import { messageOf, UserError } from '../support/errors.js';
import { dig, isRecord, parseYaml } from '../support/formats.js';
import { historyNotes } from './history.js';
import type { Carried } from './importers/imported.js';
import type { Migration } from './importers/merge.js';
import { migrate } from './migrate.js';
import { type Replaced, replacedSteps } from './replaced.js';
import { renderWorkflow, toYaml } from './workflow.js';

const WORKFLOW_PATH = `${WORKFLOWS}/pr-ship.yml`;

export interface InitResult extends Migration {
  readonly written: readonly string[];
  /** Files that were there already, and are as they were. */
  readonly kept: readonly string[];
  /** Settings that did not reach the config, because there already is one. */
  readonly unwritten?: string;
  readonly replaced: readonly Replaced[];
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

/** The carried settings with `--settings` laid over them, or `''` if there are none. */
async function renderConfig(carried: readonly Carried[], inline = ''): Promise<string> {
  const sections: Record<string, Record<string, unknown>> = {};
  for (const { section, key, value } of carried) {
    sections[section] = { ...sections[section], [key]: value };
  }
  const given = await parseYaml(inline, 'the inline settings');
  for (const [section, values] of Object.entries(isRecord(given) ? given : {})) {
    if (isRecord(values)) sections[section] = { ...sections[section], ...values };
  }
  if (Object.keys(sections).length === 0) return '';
  return toYaml(sections);
}

async function findConfig(
  tree: Tree,
  source: ConfigSource,
): Promise<{ path: string; text?: string }> {
  const paths = configPaths(source);
  for (const path of paths) {
    const text = await tree.read(path);
    if (text !== undefined) return { path, text };
  }
  return { path: paths[0] ?? DEFAULT_CONFIG_PATH };
}

function usesPrShip({ action }: Step): boolean {
  return /^[\w.-]+\/pr-ship$/.test(action);
}

/** Writes a workflow, and a config if there is anything to put in it. Overwrites nothing. */
export async function init(git: Git, source: ConfigSource): Promise<InitResult> {
  const root = git.directory;
  const tree = workTree(git);
  const { steps, problems } = await readWorkflows(tree);
  const migration = await migrate(tree, steps);
  const settings = await renderConfig(migration.carried, source.inline);
  const file = await findConfig(tree, source);
  // Everything is validated before anything is written.
  const config = await combine(await parseConfig(file.text ?? settings, file.path), source);
  const hasConfig = file.text !== undefined || settings !== '';
  const configPath = source.path && hasConfig ? file.path : undefined;
  const workflow = renderWorkflow({ config, setup: await commands.setupSteps(tree), configPath });

  const inUse = steps.find(usesPrShip)?.path;
  const files = [
    { path: inUse ?? WORKFLOW_PATH, isNew: !inUse && create(root, WORKFLOW_PATH, workflow) },
  ];
  const wroteConfig = file.text === undefined && hasConfig && create(root, file.path, settings);
  if (hasConfig) files.push({ path: file.path, isNew: wroteConfig });
  const isMissing = ({ section, key, value }: Carried): boolean =>
    !isDeepStrictEqual(dig(config, section, key), value);
  const missing = wroteConfig ? '' : await renderConfig(migration.carried.filter(isMissing));
  return {
    written: files.filter(({ isNew }) => isNew).map(({ path }) => path),
    kept: files.filter(({ isNew }) => !isNew).map(({ path }) => path),
    carried: wroteConfig ? migration.carried : [],
    dropped: migration.dropped,
    ...(missing && { unwritten: missing }),
    replaced: replacedSteps(steps),
    notes: [...problems, ...(await historyNotes(git, config))],
  };
}
