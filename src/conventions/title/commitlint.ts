import { partOf } from '../fault.js';
import type { Header } from './header.js';

// Where @commitlint/config-conventional 20 decides differently from the other presets.

const GENERATED = [
  /^Merge (?:pull request|branch |tag |remote-tracking branch|.* into )/,
  /^(?:Merged (?:.*in(?:to)? |PR .*: )|Automatic merge|Auto-merged .* into )/,
  /^(?:[Rr]e(?:vert|apply) |(?:amend|fixup|squash)!)/,
];
const NUMBER = String.raw`(?:0|[1-9]\d{0,14})`;
const LABEL = String.raw`(?:0|[1-9]\d*|\d*[A-Za-z-][\dA-Za-z-]*)`;
const VERSION = new RegExp(
  String.raw`^v?${NUMBER}\.${NUMBER}\.${NUMBER}(?:-${LABEL}(?:\.${LABEL})*)?(?:\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?$`,
);
const MAX_VERSION_LENGTH = 256;

function isVersion(title: string): boolean {
  const rest = title
    .replace(/^chore(?:\([^)]+\))?:/, '')
    .replace(/\[(?:skip|ci)[-\s](?:skip|ci)\]/i, '')
    .replace(/\((?:skip|ci)[-\s](?:skip|ci)\)/i, '')
    .trim();
  return rest.length <= MAX_VERSION_LENGTH && VERSION.test(rest);
}

/** Merges, reverts, fixups and bare versions pass unread. */
export function commitlintIgnores(title: string): boolean {
  return GENERATED.some((pattern) => pattern.test(title)) || isVersion(title);
}

/**
 * The scope runs to the last `): `, may be empty, and extra spaces belong to the subject.
 * A `!` anywhere is tried before the plain form.
 */
export function commitlintHeader(title: string): Header | undefined {
  if (title !== title.trim()) return undefined;
  const marked = /^(\w+)(?:\((.*)\))?!: /d.exec(title);
  const match = marked ?? /^(\w+)(?:\((.*)\))?: /d.exec(title);
  if (!match?.[1]) return undefined;
  const scope = match[2] ? match.indices?.[2] : undefined;
  return {
    lead: [],
    type: { text: match[1], start: 0 },
    scopes: scope ? [partOf(title, ...scope)] : [],
    breaking: marked !== null,
    subject: partOf(title, match[0].length),
  };
}

/**
 * `subject-case` refuses sentence, start, Pascal and upper case. Each of the last three is also
 * sentence case, which to commitlint means only that the first letter is not a small one.
 */
export function commitlintRefusesCase(subject: string): boolean {
  const first = subject.charAt(0);
  return /^[\p{Ll}\p{Lu}\p{Lt}]/u.test(subject) && first === first.toUpperCase();
}
