import type { Context } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';
import { listOf, shortSha } from '../../support/words.js';
import type { Leak } from './leaks.js';
import { isBlocking, type Occurrence, type Place } from './occurrence.js';

/** How far a secret has got. Only one that others may have seen must be revoked. */
type Reach = 'unsent' | 'unpushed' | 'published';

export async function reachOf(
  { change, proposal }: Pick<Context, 'change' | 'proposal'>,
  { occurrence: { place } }: Leak,
): Promise<Reach> {
  if (place.in === 'supplied text') return change.unpushed ? 'unsent' : 'published';
  if (place.commit === undefined) {
    return change.unpushed && proposal.number === undefined ? 'unsent' : 'published';
  }
  if (change.commits.at(-1)?.staged && place.commit === change.head) return 'unsent';
  return (await change.unpushed?.())?.has(place.commit) ? 'unpushed' : 'published';
}

/** What is learnt about a leak after the scan. */
interface Circumstances {
  readonly fingerprint?: string;
  readonly ignore?: { readonly file: string; readonly entry: string };
  /** True when the base already holds the value, so that this change only moves it. */
  readonly inherited: boolean;
  readonly reach: Reach;
}

function where(place: Place, reach: Reach): string {
  if (place.in === 'supplied text') return 'in the text supplied for the description';
  if (place.commit === undefined) return `in the pull request's ${place.in}`;
  if (reach === 'unsent')
    return place.in === 'file' ? 'in the staged changes' : 'in the commit message';
  const commit = `commit ${shortSha(place.commit)}`;
  return place.in === 'file' ? `added in ${commit}` : `in the message of ${commit}`;
}

const FROM_ELSEWHERE = 'read it from the environment or a secret store';
/** A clone cannot tell that a commit was pushed before a rebase, or by a URL. */
const UNLESS_SHARED = 'Revoke it if it was ever pushed or shared.';

const REMEDIES: Readonly<Record<Reach, Record<'whole' | 'line' | 'message', string>>> = {
  unsent: {
    whole: 'Unstage it with `git rm --cached`, which keeps the file, and add it to .gitignore.',
    line: `Unstage it, or take it out and stage the file again. Then ${FROM_ELSEWHERE}.`,
    message: 'Take it out of the message.',
  },
  unpushed: {
    whole: `Before you push, remove it from that commit and add it to .gitignore: deleting it in a later commit leaves it in the history. ${UNLESS_SHARED}`,
    line: `Before you push, take it out of that commit with \`git commit --amend\` or \`git rebase --interactive\`, and ${FROM_ELSEWHERE}: deleting the line in a later commit leaves it in the history. ${UNLESS_SHARED}`,
    message: `Before you push, reword the commit with \`git commit --amend\` or \`git rebase --interactive\`. ${UNLESS_SHARED}`,
  },
  published: {
    whole:
      'Revoke whatever it holds: deleting the file leaves it in the history. Then remove it from the commits and add it to .gitignore.',
    line: `Revoke it and issue a new one: deleting the line leaves it in the history. Then take it out of that commit, and ${FROM_ELSEWHERE}.`,
    message:
      'Revoke it and issue a new one: a pushed commit stays in the history even after a rebase. Then reword the commit.',
  },
};

function remedy({ kind, place, confidence }: Occurrence, reach: Reach): string {
  if (kind === 'file' && confidence === 'possible') {
    return 'Check that it holds no secret. If it is not meant to be shared, take it out and add it to .gitignore.';
  }
  if (place.in === 'file') return REMEDIES[reach][kind === 'file' ? 'whole' : 'line'];
  if (place.in === 'message') return REMEDIES[reach].message;
  if (reach === 'unsent') return `Take it out of the ${place.in}.`;
  if (place.in === 'supplied text')
    return "Revoke it and issue a new one: the job's log shows its inputs. Then take it out.";
  return `Revoke it and issue a new one: the ${place.in} keeps its edit history. Then take it out.`;
}

function waysOut({ kind, place }: Occurrence, { fingerprint, ignore }: Circumstances): string {
  const spot = kind === 'file' ? 'in the file' : 'on its line';
  const onBase = [
    ...(fingerprint ? [`\`${fingerprint}\` to \`secrets.allow-fingerprints\` in the config`] : []),
    ...(ignore ? [`\`${ignore.entry}\` to ${ignore.file}`] : []),
  ];
  const canMark = place.in === 'file' && (kind !== 'file' || place.line !== undefined);
  const ways = [
    canMark ? `put \`pr-ship:allow\` in a comment ${spot}` : '',
    place.in === 'file' ? '' : `write \`pr-ship:allow\` ${spot}`,
    onBase.length > 0 ? `on the base branch add ${onBase.join(' or ')}` : '',
  ].filter(Boolean);
  return ways.length > 0 ? `If it is a false alarm, ${ways.join(', or ')}.` : '';
}

function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** Words a leak for its author, without its value. */
export function violationOf({ occurrence, alsoIn }: Leak, circumstances: Circumstances): Violation {
  const { kind, name, encoded, note, place, marked, confidence } = occurrence;
  const { fingerprint, inherited, reach } = circumstances;
  const what = `${name}${encoded ? ', encoded in base64,' : ''} ${where(place, reach)}`;
  const location = place.in === 'file' ? { path: place.path, line: place.line } : {};
  const common = { ...location, commit: place.commit, fingerprint };
  if (marked) {
    return {
      rule: 'secrets/allowed',
      message: `${what} is marked as a false alarm.`,
      fix:
        reach === 'unsent'
          ? 'Check that it is not a real secret. If it is, take it out.'
          : 'Reviewers: check that it is not a real secret. If it is, it must be revoked.',
      ...common,
    };
  }
  const amongSamples = confidence === 'likely' && !isBlocking(occurrence);
  return {
    rule: `secrets/${kind}`,
    message: sentences(
      `${what}.`,
      note,
      alsoIn.length > 0 && `It is also in ${listOf(alsoIn, 3)}.`,
      inherited &&
        `${reach === 'unsent' ? 'An earlier commit' : 'The base branch'} already holds it.`,
      amongSamples && 'In a file like this it may be a throwaway.',
    ),
    fix: sentences(
      remedy(occurrence, reach),
      inherited && reach === 'unsent' && UNLESS_SHARED,
      waysOut(occurrence, circumstances),
    ),
    ...common,
    atMost: isBlocking(occurrence) && !inherited ? undefined : 'warning',
  };
}
