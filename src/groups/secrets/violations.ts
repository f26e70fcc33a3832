import type { Violation } from '../../core/finding.js';
import { listOf, shortSha } from '../../support/words.js';
import type { Leak } from './leaks.js';
import { isBlocking, type Occurrence, type Place } from './occurrence.js';

/** What is learnt about a leak after the scan. */
interface Circumstances {
  readonly fingerprint?: string;
  readonly ignore?: { readonly file: string; readonly entry: string };
  /** True when the base already holds the value, so that this change only moves it. */
  readonly inherited: boolean;
}

function where(place: Place): string {
  if (place.in === 'file') return `added in commit ${shortSha(place.commit)}`;
  if (place.in === 'message') return `in the message of commit ${shortSha(place.commit)}`;
  return `in the pull request's ${place.in}`;
}

function remedy({ kind, place }: Occurrence): string {
  if (kind === 'file') {
    return 'Revoke whatever it holds: deleting the file leaves it in the history. Then remove it from the commits and add it to .gitignore.';
  }
  if (place.in === 'file') {
    return 'Revoke it and issue a new one: deleting the line leaves it in the history. Then take it out of that commit, and read it from the environment or a secret store.';
  }
  if (place.in === 'message') {
    return 'Revoke it and issue a new one: a pushed commit stays in the history even after a rebase. Then reword the commit.';
  }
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
  const { fingerprint, inherited } = circumstances;
  const what = `${name}${encoded ? ', encoded in base64,' : ''} ${where(place)}`;
  const location = place.in === 'file' ? { path: place.path, line: place.line } : {};
  const common = { ...location, commit: place.commit, fingerprint };
  if (marked) {
    return {
      rule: 'secrets/allowed',
      message: `${what} is marked as a false alarm.`,
      fix: 'Reviewers: check that it is not a real secret. If it is, it must be revoked.',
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
      inherited && 'The base branch already holds it.',
      amongSamples && 'In a file like this it may be a throwaway.',
    ),
    fix: sentences(remedy(occurrence), waysOut(occurrence, circumstances)),
    ...common,
    atMost: isBlocking(occurrence) && !inherited ? undefined : 'warning',
  };
}
