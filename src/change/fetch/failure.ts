import { UserError } from '../../support/errors.js';
import { clip } from '../../support/words.js';

const CAUSES = [
  {
    kind: 'gone',
    sign: /not our ref|unadvertised object/,
    fix: 'The commit is no longer in the repository. Use the run of the newest push.',
  },
  {
    kind: 'no-branch',
    sign: /couldn't find remote ref/,
    fix: 'The branch was deleted or renamed. Choose a base that exists, then run the job again.',
  },
  {
    kind: 'denied',
    sign: /error: 40[134]|Authentication failed|could not read Username|repository.* not found/i,
    fix: 'Give the job `contents: read` under `permissions`, or pass a `token` that can read the repository.',
  },
  {
    kind: 'network',
    sign: /error: (?:5\d\d|4[02][89])|HTTP 5\d\d|unable to access|RPC failed|early EOF|git was stopped/,
    fix: 'Run the job again. If it fails the same way, check that the runner can reach the server.',
  },
] as const;

/** A fetch that failed, with what git's words say about why. */
export class FetchError extends UserError {
  readonly kind: (typeof CAUSES)[number]['kind'] | 'unknown';

  constructor(stderr: string) {
    const cause = CAUSES.find(({ sign }) => sign.test(stderr));
    super(
      `The commits to check could not be fetched: ${clip(stderr.trim().replace(/\s+/g, ' '), 500)}`,
      cause?.fix ?? 'Run the job again. With `fetch-depth: 0` on the checkout, nothing is fetched.',
    );
    this.kind = cause?.kind ?? 'unknown';
  }
}
