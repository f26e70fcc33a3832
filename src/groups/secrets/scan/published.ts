// What the text around a value says: that it is shown to every visitor or reader, or is no key.

import { anyOf, wordList } from '../../../support/word-list.js';
import type { Assignment } from './assignments.js';
import { lineAfter, lineBefore, type Span } from './match.js';
import { isBrowserVariable } from './variable-names.js';

/** Their keys only search, count visits or draw a badge. */
const WIDGETS = /algolia|docsearch|indexName|badge|shields\.io|cf-beacon/i;
/** Their usual key is built into the page or app, but each has private ones too. */
const CLIENT_SERVICES = new RegExp(
  anyOf(
    wordList(`amplitude appsync bugsnag inkeep launchdarkly.client mixpanel posthog rollbar
      rudderstack segment. segment_ storefront typesense`),
  ),
  'i',
);
/** A name that leaves it to the text around it to say whose key it is. */
const BARE_NAME =
  /(?:^|\.)(?:(?:search|project|write|access|client)?[_-]?(?:api)?[_-]?(?:key|token))$/i;
const PRIVATE_NAME = /admin|secret|private|personal|master|server|auth|gemini|generativelanguage/i;
const COMMENT = /^\s*(?:#|\/\/|\/?\*|;|-- )/;
const SHOWS_USE =
  /(?<![\w./])(?:examples?(?!\.\w)|e\.g\.|usage|samples?|looks? like|such as)(?!\w)/i;
const MEDIA_OR_PAGE = /\.(?:png|jpe?g|gif|svg|webp|avif|mp[34]|pdf|html?)\?|zoom\.us\//i;

function around(text: string, { start, end }: Span, reach: number): string {
  return text.slice(Math.max(0, start - reach), end + reach);
}

function belongsTo(service: RegExp, text: string, assignment: Assignment): boolean {
  const { name } = assignment;
  if (!/key$|token$/i.test(name) || PRIVATE_NAME.test(name)) return false;
  return service.test(BARE_NAME.test(name) ? around(text, assignment, 160) : name);
}

export function isInWidget(text: string, assignment: Assignment): boolean {
  return !/write|[\w-]token$/i.test(assignment.name) && belongsTo(WIDGETS, text, assignment);
}

/** Without such a word, a value in a comment is as likely a real one that was commented out. */
function isExampleInComment(text: string, { start }: Span): boolean {
  const lines = text.slice(Math.max(0, start - 600), start).split('\n');
  const comment = lines.slice(lines.findLastIndex((line) => !COMMENT.test(line)) + 1);
  return SHOWS_USE.test(comment.join('\n'));
}

/** Why a value under a secret-like name may be meant to be seen. */
export function whyPublished(text: string, assignment: Assignment): string | undefined {
  if (isExampleInComment(text, assignment)) return 'It stands in a comment, as an example.';
  const link = /[^\s"'`]*[?&;][\w-]+=$/.exec(lineBefore(text, assignment.start, 300))?.[0];
  if (link && (link.endsWith('token=') ? /[?&;]token=$/ : MEDIA_OR_PAGE).test(link)) {
    return 'It may open only the link that it is part of.';
  }
  return belongsTo(CLIENT_SERVICES, text, assignment)
    ? 'This service has keys that are made for pages and apps.'
    : undefined;
}

/** Why a vendor's key may be one of those that the vendor issues for pages and apps. */
export function whyClientKey(text: string, span: Span, signs?: RegExp): string | undefined {
  if (!signs) return undefined;
  const before = lineBefore(text, span.start, 120);
  const name = /([\w.-]+)\W*$/.exec(before)?.[1] ?? '';
  if (PRIVATE_NAME.test(name) || before.includes('generativelanguage')) return undefined;
  return isBrowserVariable(name) || signs.test(around(text, span, 400))
    ? 'Here it looks like a key that is made for pages and apps: check that it is restricted.'
    : undefined;
}

/** Digests name pages and files, and a prefix of a few letters stands before one by chance. */
export function isSlug(text: string, { start, end }: Span, random: string): boolean {
  if (end - start - random.length > 4 || !/^[\da-f]+$/i.test(random)) return false;
  const [before, after] = [lineBefore(text, start, 200), lineAfter(text, end, 8)];
  return /[\w.]\/(?:[\w.%~-]*[_.-])?$/.test(before) || /^\.[a-z\d]{2,5}\b/.test(after);
}
