import type { Git } from '../../../change/git.js';
import type { Redactor } from '../../../core/context.js';
import type { Violation } from '../../../core/finding.js';
import { clip } from '../../../support/words.js';
import type { Result } from '../exec/executor.js';
import { tailOf } from '../output/run-failures.js';
import { commandOf, type Job } from '../plan/job.js';

/** How git, Spotless, Biome and golangci-lint say that a revision is not there. */
const NO_SUCH_REVISION: readonly RegExp[] = [
  /(?:ambiguous argument|bad revision|[Nn]ot a valid object name|[Ii]nvalid (?:symmetric difference expression|revision range)) ['"]?([\w./~^@{}-]+)/,
  /No such reference '([^'\n]+)'/,
  /fatal: (\S+): no merge base/,
];

/** The revision that a command asked for and that the checkout really lacks. */
export async function missingRevision(
  { check }: Job,
  { code, output }: Result,
  git: Git,
): Promise<string | undefined> {
  const named = NO_SUCH_REVISION.map((pattern) => pattern.exec(output)?.[1]).find(Boolean);
  // `git diff origin/main | xargs eslint` passes without the ref. But passing tests may print anything.
  if (!named || named.startsWith('-') || (code === 0 && check.group === 'test')) return undefined;
  const [revision = ''] = named.split(/\.{2,3}/, 1);
  if (code === 0 && !/^(?:origin\/|HEAD[~^]|main$|master$)/.test(revision)) return undefined;
  const isShallow = (await git.maybe(['rev-parse', '--is-shallow-repository'])) === 'true';
  if (!isShallow && !revision.startsWith('origin/')) return undefined;
  return (await git.maybe(['merge-base', revision, 'HEAD'])) ? undefined : revision;
}

export function lacksHistory(
  job: Job,
  revision: string,
  { code, output }: Result,
  redactor: Redactor,
): Violation {
  return {
    rule: 'run/setup',
    message: `${commandOf(job, 3)} needs ${clip(revision, 80)}, which this checkout does not have.`,
    fix: 'For a maintainer: set `fetch-depth: 0` on actions/checkout. In a clone, run `git fetch origin`, with `--unshallow` if it is shallow.',
    detail: tailOf(output, redactor),
    // A command that passed may have had another way to find its files.
    atMost: job.check.basis === 'customary' || code === 0 ? 'warning' : undefined,
  };
}
