// The stored format, described in docs/update-comments.md. Comments outlive releases, so whatever
// version 1 wrote must be read for good. Unknown attributes are ignored.
//
//   <!-- pr-ship:update v1 review=ID from=COMMIT to=COMMIT sum=CHECKSUM -->

import { createHash } from 'node:crypto';
import type { Comment } from '../../../core/pull.js';

const OPENING = '<!-- pr-ship:update ';
const VERSION = 'v1';
const COMMIT_ID = /^(?:[\da-f]{40}|[\da-f]{64})$/;

/** What a comment is about: a review, the commit that was reviewed, and the head. */
export interface Span {
  readonly review: number;
  readonly from: string;
  readonly to: string;
}

/** A comment that was posted. */
export interface Update extends Span {
  readonly id: number;
  /** Still exactly what pr-ship wrote. Otherwise it belongs to whoever changed it. */
  readonly intact: boolean;
}

function checksum(text: string): string {
  const plain = text.replaceAll('\r\n', '\n').trim();
  return createHash('sha256').update(plain).digest('hex').slice(0, 8);
}

export function withMarker({ review, from, to }: Span, text: string): string {
  const attributes = `review=${review} from=${from} to=${to} sum=${checksum(text)}`;
  return `${OPENING}${VERSION} ${attributes} -->\n${text}`;
}

/** The words of the marker that opens a comment, and the text after it. */
function split(body: string): { words: string[]; text: string } | undefined {
  const end = body.indexOf('-->');
  if (!body.startsWith(OPENING) || end === -1) return undefined;
  return { words: body.slice(OPENING.length, end).split(' '), text: body.slice(end + 3) };
}

export function updatesIn(comments: readonly Comment[]): Update[] {
  return comments.flatMap(({ id, body }) => {
    const { words = [], text = '' } = split(body) ?? {};
    const { review, from = '', to = '', sum } = Object.fromEntries(words.map(pairOf));
    if (words[0] !== VERSION || !COMMIT_ID.test(from) || !COMMIT_ID.test(to)) return [];
    return [{ id, review: Number(review), from, to, intact: sum === checksum(text) }];
  });
}

function pairOf(word: string): [string, string | undefined] {
  const [name = '', value] = word.split('=');
  return [name, value];
}

/** Whether a later release wrote it, in a form that this one cannot read. */
export function isNewer({ body }: Comment): boolean {
  const [version = VERSION] = split(body)?.words ?? [];
  return version !== VERSION && /^v\d+$/.test(version);
}
