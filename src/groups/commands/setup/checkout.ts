// What the checks need of the checkout, beyond the files of one commit.

import { type CiStep, placeText } from '../../../project/ci/step.js';
import type { Clue } from '../../../project/folder.js';
import { RUNNERS, tasksOf } from '../../../project/tasks/index.js';
import { anyOf, wordList } from '../../../support/word-list.js';
import { type Check, commandOf } from '../plan/job.js';
import type { Inputs } from './step.js';

export interface Checkout {
  readonly inputs: Inputs;
  /** Why it fetches all history, if it does. */
  readonly history?: string | undefined;
}

const OPTIONS = anyOf(
  wordList('--new-from-rev --new-from-merge-base --from-ref --since --affected'),
);
const READS_HISTORY = new RegExp(
  String.raw`\borigin/[\w$({]|\bgit (?:merge-base|describe|log|rev-list)\b|\bnx affected|${OPTIONS}\b`,
);
/** By the tool that reads them. */
const COMPARING_CONFIGS: Readonly<Record<string, readonly Clue[]>> = {
  spotless: [
    { file: /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/, holding: /^(?:(?!<!--|\/\/).)*ratchetFrom/m },
  ],
  'golangci-lint': [
    { file: /^\.golangci\./, holding: /^[^#\n]*new-from-(?:rev|merge-base)"? *[:=] *["']?\w/m },
  ],
};

/** The command with the tasks and scripts behind it. Plain git commands leave no other trace. */
async function scriptsOf(check: Check): Promise<string[]> {
  const { folder, effects } = check;
  const texts = [commandOf({ check, operands: [] }), ...effects.unknown.map(({ line }) => line)];
  for (const id of effects.tasks) {
    const [, name, path = '', task = ''] = /^(\S+) (.*) (\S+)$/.exec(id) ?? [];
    const runner = RUNNERS.find((one) => one.name === name);
    const home = await folder.lineage.at(-1)?.resolve(path);
    if (runner && home) texts.push(...((await tasksOf(runner, home)).get(task) ?? []));
  }
  for (const script of effects.unknown.filter(({ followed }) => followed)) {
    const text = await script.folder.read(script.line.split(' ', 1)[0] ?? '');
    texts.push(text?.replace(/^\s*#.*/gm, '') ?? '');
  }
  return texts;
}

async function whyHistory(check: Check): Promise<string | undefined> {
  if ((await scriptsOf(check)).some((text) => READS_HISTORY.test(text)))
    return `${commandOf({ check, operands: [] })} reads it`;
  for (const { tool, folder } of check.effects.uses) {
    const config = await folder.findAbove(COMPARING_CONFIGS[tool.name] ?? []);
    if (config) return `${config.path} compares with another commit`;
  }
  return undefined;
}

export async function checkoutFor(
  checks: readonly Check[],
  steps: readonly CiStep[],
): Promise<Checkout> {
  const own = steps.filter(
    ({ action, inputs }) => action === 'actions/checkout' && !inputs.repository,
  );
  const given = (name: string, value: string): CiStep | undefined =>
    own.find(({ inputs }) => inputs[name] === value);
  const deep = given('fetch-depth', '0');
  let history = deep && `${placeText(deep.place)} does`;
  for (const check of checks) history ??= await whyHistory(check);
  const submodules = given('submodules', 'recursive')
    ? 'recursive'
    : Boolean(given('submodules', 'true'));
  const inputs = {
    ...(history && { 'fetch-depth': 0 }),
    ...(submodules && { submodules }),
    ...(given('lfs', 'true') && { lfs: true }),
  };
  return { inputs, history };
}
