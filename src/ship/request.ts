import type { Change } from '../change/change.js';
import type { Repository } from '../change/remote.js';
import type { Rulebook } from '../config/base-config.js';
import type { Context, Redactor } from '../core/context.js';
import type { Forge } from '../core/forge.js';
import type { Fork } from '../core/pull.js';
import type { Supplied } from '../core/supplied.js';
import type { Selection } from '../gate/groups.js';
import { UserError } from '../support/errors.js';
import { clip } from '../support/words.js';
import type { Base } from './base/choose.js';
import type { Divergence } from './base/divergence.js';
import type { Roles } from './base/roles.js';
import type { History, Refs } from './refs.js';

/** What the person asked for, by the action's inputs or the CLI's flags. */
export interface Request {
  /** What `only` and `skip` leave. */
  readonly groups: Selection;
  readonly base?: string;
  readonly title?: string;
  readonly why?: string;
  readonly supplied?: Supplied;
  readonly issues: readonly number[];
  readonly draft: boolean;
  readonly reviewers: readonly string[];
  readonly assignees: readonly string[];
  readonly labels: readonly string[];
}

/** All that differs between opening from a workflow and from a person's clone. */
export interface RepositoryAccess {
  readonly forge: Forge;
  readonly repository: Repository;
  /** Present when the branch is in a fork. */
  readonly fork?: Fork;
  readonly roles: Roles;
  readonly refs: Refs;
  readonly history: History;
  /** Other names that the branch has had or was pushed under. Only a clone knows any. */
  readonly aliases?: readonly string[];
  /** The login of whoever asked, if it is a person. */
  readonly requester?: string;
  readonly redactor: Redactor;
  readonly model: Context['model'];
  readonly purpose: 'open' | 'push';
  readonly progress: Context['progress'];
  /** `stackBase` is that of the open pull request into `base`. */
  read(base: Base, head: string, stackBase?: string): Promise<Change>;
  divergence(change: Change): Promise<Divergence>;
  rulebook(change: Change): Promise<Rulebook>;
}

/** Reads `12` and `#12`. `origin` names the input or flag in errors. */
export function issueNumbers(items: readonly string[], origin: string): number[] {
  const numbers = items.map((item) => {
    const digits = /^#?([1-9]\d{0,9})$/.exec(item)?.[1];
    if (digits) return Number(digits);
    throw new UserError(
      `"${clip(item, 60)}" in ${origin} is not an issue number.`,
      'List issues of this repository by number, such as 12, 34.',
    );
  });
  return [...new Set(numbers)];
}
