// What the text around a value says: that it is shown to every visitor or reader, or is no key.

import { anyOf, wordList } from '../../../support/word-list.js';
import type { Assignment } from './assignments.js';
import { isExample } from './examples.js';
import { lineAfter, lineBefore, type Span } from './match.js';
import { isBrowserVariable, snakeCase } from './variable-names.js';

/** Their keys, of 32 hex digits, only search or count visits. */
const WIDGETS = /algolia|docsearch|indexName|cf-beacon/i;
/** Their usual key is built into the page or app, but each has private ones too. */
const CLIENT_SERVICES = anyOf(
  wordList(`amplitude appsync bugsnag inkeep mixpanel posthog rollbar rudderstack segment
    typesense`),
);
const NAMES_SERVICE = new RegExp(`(?:^|_)${CLIENT_SERVICES}_`);
/** The settings of such a service have begun, and have not ended. */
const IN_SERVICE_SETTINGS = new RegExp(
  String.raw`\b${CLIENT_SERVICES}(?:_?config|\.init|\.start)?["']?(?: ?[:=] ?[{\n]| ?[({])[^})]*$`,
  'i',
);
/** A name that leaves it to the text around it to say whose key it is. */
const BARE_NAME =
  /(?:^|\.)(?:(?:search|project|write|access|client)?[_-]?(?:api)?[_-]?(?:key|token))$/i;
const PRIVATE_NAME = /admin|secret|private|personal|master|server|auth|gemini|generativelanguage/i;
const BORDER = /[{}]|\n\n/;
const PICTURE_TOKEN =
  /(?:\bbadges?\b|shields\.io|\.(?:png|jpe?g|gif|svg|webp|avif)(?=\?)).*[?&;]token=$/i;
const SHARED_LINK = /\.(?:png|jpe?g|gif|svg|webp|avif|mp[34]|pdf|html?)\?|zoom\.us\/|[?&;]token=$/i;

/** The text around a span, as far as it is of the same object or paragraph. */
function around(text: string, { start, end }: Span, reach: number): string {
  const before = text.slice(Math.max(0, start - reach), start).split(BORDER);
  const [after] = text.slice(end, end + reach).split(BORDER);
  return `${lineBefore(text, start, reach)} ${before.at(-1)} ${after}`;
}

function mayBeClientKey(name: string): boolean {
  return /key$|token$/i.test(name) && !PRIVATE_NAME.test(name);
}

/** The start of the link that has the value as a parameter. */
function linkBefore(text: string, { start }: Span): string {
  const word =
    lineBefore(text, start, 300)
      .split(/[\s"'`]/)
      .at(-1) ?? '';
  return /[?&;][\w-]+=$/.test(word) ? word : '';
}

/** The value only fetches a picture or drives a widget, so it is not worth a warning. */
export function isPartOfPage(text: string, assignment: Assignment): boolean {
  if (PICTURE_TOKEN.test(linkBefore(text, assignment))) return true;
  const { name, value, start, end } = assignment;
  if (!mayBeClientKey(name) || /write|[\w-]token$/i.test(name)) return false;
  const near = BARE_NAME.test(name) ? text.slice(Math.max(0, start - 160), end + 160) : name;
  return /^[\da-f]{32}$/.test(value) && WIDGETS.test(near);
}

function isOfClientService(text: string, { name, start }: Assignment): boolean {
  if (!mayBeClientKey(name)) return false;
  if (!BARE_NAME.test(name)) return NAMES_SERVICE.test(snakeCase(name));
  return IN_SERVICE_SETTINGS.test(text.slice(Math.max(0, start - 300), start));
}

/** Why a value under a secret-like name may be meant to be seen. */
export function whyPublished(text: string, assignment: Assignment): string | undefined {
  if (isExample(text, assignment.start)) return 'It stands in documentation, as an example.';
  if (SHARED_LINK.test(linkBefore(text, assignment))) {
    return 'It may open only the link that it is part of.';
  }
  return isOfClientService(text, assignment)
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
