import type { Step } from '../project/workflows.js';
import { commandsIn } from '../support/shell-parser.js';
import { wordSet } from '../support/word-list.js';
import { listOf } from '../support/words.js';

export const SEMANTIC_PULL_REQUEST = 'amannn/action-semantic-pull-request';
export const COMMITLINT_ACTION = 'wagoid/commitlint-github-action';
const LABELER = 'actions/labeler';

const TITLE = 'pr-ship checks the title';
const SECRETS = 'pr-ship scans every commit for secrets';

/** What takes over from each action. */
const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  [SEMANTIC_PULL_REQUEST, `${TITLE}, and also fails a final full stop or over 100 characters`],
  [COMMITLINT_ACTION, "pr-ship checks each commit's subject"],
  [
    'commit-check/commit-check-action',
    'pr-ship checks titles, branches and commits, by its own config',
  ],
  [LABELER, 'pr-ship applies your .github/labeler.yml'],
  ['gitleaks/gitleaks-action', SECRETS],
  ['zricethezav/gitleaks-action', SECRETS],
  ['trufflesecurity/trufflehog', `${SECRETS}, but does not try them against their services`],
  ['streetsidesoftware/cspell-action', 'pr-ship checks spelling'],
  ['crate-ci/typos', 'pr-ship checks spelling'],
  ['codespell-project/actions-codespell', 'pr-ship checks spelling'],
  ['repo-sync/pull-request', 'pr-ship opens pull requests when you run its workflow'],
]);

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

function successorOf(step: Step): string | undefined {
  // pr-ship reads only the labeler's default file.
  const path = String(step.inputs['configuration-path'] ?? '.github/labeler.yml');
  if (step.action === LABELER && !/^(?:\.\/)?\.github\/labeler\.ya?ml$/.test(path)) {
    return `pr-ship applies ${path} once it is moved to .github/labeler.yml`;
  }
  if (commitlintCalls(step).length === 0) return SUCCESSORS.get(step.action);
  return lintsCommits(step) ? SUCCESSORS.get(COMMITLINT_ACTION) : TITLE;
}

/** The steps whose work on pull requests pr-ship now does. */
export function replacedSteps(steps: readonly Step[]): Replaced[] {
  return steps.flatMap((step) => {
    const successor = successorOf(step);
    const others: string[] = step.events.filter(
      (event) => event === 'push' || event === 'schedule',
    );
    const onPulls = step.events.some((event) => event.startsWith('pull_request'));
    if (successor === undefined || (!onPulls && step.events.includes('schedule'))) return [];
    // A fork's pull_request run has no right to write labels.
    const labelsForks = step.action === LABELER && step.events.includes('pull_request_target');
    if (labelsForks) others.push('pull requests from forks');
    const limit = others.length > 0 ? `, though not on ${listOf(others, 3, 'or')}` : '';
    const { path, job, action } = step;
    return [{ path, job, step: action || 'commitlint', reason: `${successor}${limit}.` }];
  });
}
