import type { commands } from '../groups/commands/index.js';
import type { Step } from '../project/workflows.js';
import { commandsIn } from '../support/shell-parser.js';
import { wordSet } from '../support/word-list.js';
import { listOf } from '../support/words.js';
import type { Dropped } from './importers/imported.js';
import {
  COMMITLINT_ACTION,
  COMMITS,
  LABELER,
  SEMANTIC_PULL_REQUEST,
  SUCCESSORS,
  type Successor,
  TITLE,
} from './successors.js';

/** What `init` has found out about the repository. */
interface Findings {
  /** Settings that did not reach the config. */
  readonly lost: readonly Pick<Dropped, 'path' | 'setting'>[];
  /** Labels of `labeler.yml` that waive checks, which pr-ship therefore never adds. */
  readonly waiving: readonly string[];
  readonly evidence: Awaited<ReturnType<typeof commands.setup>>['evidence'];
}

export interface Replaced {
  readonly path: string;
  readonly job: string;
  readonly step: string;
  readonly reason: string;
}

/** The program itself, or a task such as `lint:commitlint`. */
const COMMITLINT = /(?:^|:|\.bin\/)commitlint(?:$|[@:])/;
const ONLY_NAMES_IT = wordSet('install add i echo which');

/** The words that follow commitlint, each time that the step runs it. */
function commitlintCalls({ run }: Step): string[][] {
  return commandsIn(run).flatMap((command) => {
    const words = command.words.map(({ text }) => text);
    const at = words.findIndex((word) => COMMITLINT.test(word) || ONLY_NAMES_IT.has(word));
    return COMMITLINT.test(words[at] ?? '') ? [words.slice(at + 1)] : [];
  });
}

/** Whether the step lints commits, rather than a title piped to commitlint. */
export function lintsCommits(step: Step): boolean {
  const isRange = (arg: string): boolean => /^(?:--from|--last|-f)\b/.test(arg);
  return step.action === COMMITLINT_ACTION || commitlintCalls(step).flat().some(isRange);
}

/** Whether the step blocks a pull request for its title. */
export function judgesTitle(step: Step): boolean {
  if (step.neverBlocks) return false;
  if (step.action === SEMANTIC_PULL_REQUEST) return true;
  return commitlintCalls(step).length > 0 && !lintsCommits(step);
}

function successorOf(step: Step): Successor | undefined {
  if (commitlintCalls(step).length === 0) return SUCCESSORS.get(step.action);
  return lintsCommits(step) ? COMMITS : TITLE;
}

/** The step's inputs, and the variables that are meant for its tool. */
function settingsOf({ inputs, env = {} }: Step): [string, string][] {
  const variables = Object.entries(env).filter(([name]) => name.startsWith('GITLEAKS_'));
  return [...Object.entries(inputs), ...variables].map(([name, value]) => [
    name,
    String(value ?? ''),
  ]);
}

function lostSettings(step: Step, { harmless, file }: Successor, { lost }: Findings): string[] {
  if (harmless === 'imported') {
    const isOwn = ({ path, setting }: Findings['lost'][number]): boolean =>
      step.action
        ? path === step.path && setting in step.inputs
        : !path.startsWith('.github/workflows/');
    const names = [...new Set(lost.filter(isOwn).map(({ setting }) => setting))];
    return names.length > 0 ? [`the config lacks its ${listOf(names, 3)}`] : [];
  }
  const settings = settingsOf(step).filter(
    ([name, value]) => value !== '' && !harmless.includes(name.toLowerCase()),
  );
  const names: string[] = [];
  const losses: string[] = [];
  for (const [name, value] of settings) {
    if (!file?.settings.includes(name.toLowerCase())) names.push(name);
    else if (!file.usual.test(value.replace(/^(?:\.|\$\{\{ *github\.workspace *\}\})\//, '')))
      losses.push(`pr-ship reads ${value} only once it is moved to ${file.home}`);
  }
  if (names.length === 0) return losses;
  const list = listOf(names, 3);
  return [...losses, `its ${list} would be lost`];
}

function lostEvidence({ path, action }: Step, { evidence }: Findings): string[] {
  const own = evidence.filter((one) => one.place.path === path && one.action === action);
  if (own.length === 0) return ['pr-ship takes no command from it'];
  return [
    ...new Set(
      own.flatMap(({ alone }) => (alone ? [`only this step tells pr-ship ${alone}`] : [])),
    ),
  ];
}

function lostRuns({ action, events }: Step): string[] {
  const others = events.filter((event) => event === 'push' || event === 'schedule');
  // A fork's pull_request run has no right to write labels.
  const labelsForks = action === LABELER && events.includes('pull_request_target');
  return [
    ...(others.length > 0 ? [`it also runs on ${listOf(others)}`] : []),
    ...(labelsForks ? ['it also labels pull requests from forks'] : []),
  ];
}

function lostLabels({ action }: Step, { waiving }: Findings): string[] {
  if (action !== LABELER || waiving.length === 0) return [];
  return [`it adds ${listOf(waiving, 3)}, and pr-ship never adds a label that waives checks`];
}

/** The steps whose work pr-ship does too: those that can go with nothing lost, and the others. */
export function judgeSteps(
  steps: readonly Step[],
  findings: Findings,
): { replaced: Replaced[]; needed: Replaced[] } {
  const [replaced, needed]: [Replaced[], Replaced[]] = [[], []];
  for (const step of steps) {
    const successor = successorOf(step);
    const onPulls = step.events.some((event) => event.startsWith('pull_request'));
    if (!successor || (!onPulls && step.events.includes('schedule'))) continue;
    const losses = [
      ...(successor.lacks ? [successor.lacks] : []),
      ...lostSettings(step, successor, findings),
      ...(successor.isEvidence ? lostEvidence(step, findings) : []),
      ...(step.isReadLater ? ['a later step reads its result'] : []),
      ...lostRuns(step),
      ...lostLabels(step, findings),
    ];
    const named = { path: step.path, job: step.job, step: step.action || 'commitlint' };
    const why = losses.join('; ').replace(/^(?!pr-ship)./, (letter) => letter.toUpperCase());
    if (losses.length === 0) replaced.push({ ...named, reason: `${successor.does}.` });
    else needed.push({ ...named, reason: `${why}.` });
  }
  return { replaced, needed };
}
