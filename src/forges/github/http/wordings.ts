// Refusals that GitHub tells apart only by their wording. A message may go on to quote a branch, a
// label or a login, so each pattern is tied to its start.

import type { FailureKind } from '../../../core/forge-error.js';

interface Wording {
  readonly match: RegExp;
  readonly kind: FailureKind;
  readonly fix: string;
}

export const PRIMARY_LIMIT = /^API rate limit (?:already )?exceeded/i;
export const SECONDARY_LIMIT =
  /^You have (?:exceeded a secondary rate limit|triggered an abuse detection)/i;
export const PERSONAL_TOKEN =
  /^(?:Resource not accessible by personal access token|Your token has not been granted the required scopes)/i;

const WORDINGS: readonly Wording[] = [
  {
    match: /^GitHub Actions is not permitted to create or approve pull requests/i,
    kind: 'pulls-forbidden',
    fix: 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, in the organization too, or pass a GitHub App token as "token".',
  },
  {
    match: /^You do not have permission to create labels/i,
    kind: 'permission',
    fix: 'Add "issues: write" to the permissions of the workflow, or create the label yourself.',
  },
  {
    match: /^(?:This )?repository (?:was|is|has been) archived/i,
    kind: 'blocked',
    fix: 'Unarchive the repository in its settings.',
  },
  {
    match: /^Resource protected by (?:organization|enterprise) SAML/i,
    kind: 'blocked',
    fix: "Authorize the token for the organization's single sign-on.",
  },
  {
    match:
      /^(?:Although you appear to have the correct authorization credentials, )?the \S+ (?:organization|enterprise) has an IP allow list/i,
    kind: 'blocked',
    fix: "Add this machine's address to the organization's IP allow list, or use a runner that is on it.",
  },
  {
    match: /^(?:Unable to create comment because )?(?:issue|pull request) is locked/i,
    kind: 'blocked',
    fix: 'Unlock the conversation.',
  },
  {
    match: /^A pull request already exists|^\w+ already_exists$/i,
    kind: 'already-exists',
    fix: 'Use the one that exists.',
  },
  {
    match: /^No commits between/i,
    kind: 'invalid',
    fix: 'Push a commit to the branch, or choose another base.',
  },
  {
    match: /^Draft pull requests are not supported/i,
    kind: 'drafts-unsupported',
    fix: 'Open it as ready for review instead.',
  },
  {
    match: /^Could not resolve to a node/i,
    kind: 'unresolved',
    fix: 'Run it again. To name a team, pass a token that can read the members of the organization.',
  },
  {
    match: /^The request could not be processed because too many files changed/i,
    kind: 'too-large',
    fix: 'Split the pull request, or make the change to it by hand.',
  },
];

/** What GitHub said: one message, or one for each thing that it objects to. */
export type Messages = readonly string[];

export function says(messages: Messages, wording: RegExp): boolean {
  return messages.some((message) => wording.test(message));
}

export function knownWording(messages: Messages): Wording | undefined {
  return WORDINGS.find(({ match }) => says(messages, match));
}
