import * as z from 'zod/mini';
import { key, pattern, splitList } from '../core/schema.js';
import { patternFault } from '../support/pattern-faults.js';
import { piecesOf } from '../support/text.js';
import { patternIn } from './name-lists.js';

function nameFault(name: string): string | undefined {
  const source = patternIn(name);
  return source === undefined ? undefined : patternFault(source);
}

const linesOf = (entry: string): string[] => piecesOf(entry, '\n');

/** Exact names, and regular expressions written as /pattern/. */
export const names = splitList(linesOf, nameFault);

/** A pattern, which may hold commas, or else all up to the next comma. */
const SHORT_NAME = /\/(?:\\.|\[[^\]]*\]|[^\\[])+?\/[gimsuy]{0,3}(?=\s*(?:,|$))|[^,\s][^,]*/g;

/** No type or scope holds a comma, so `api, web` can only be a list. */
const shortNames = splitList(
  (entry) =>
    linesOf(entry)
      .flatMap((line) => line.match(SHORT_NAME) ?? [])
      .map((name) => name.trim()),
  nameFault,
);

/** The keys that the title and branch sections share. */
export const namingKeys = {
  types: key("The allowed types, in place of the preset's. Names or /patterns/.", shortNames),
  scopes: key('The allowed scopes. Names or /patterns/; empty allows any.', shortNames),
  'refused-scopes': key('Scopes that are never allowed. Names or /patterns/.', shortNames),
  'require-scope': key('Whether a scope is required.', z.boolean()),
  'subject-pattern': key(
    'A pattern that all of the text after type and scope must match.',
    pattern,
  ),
  'ticket-pattern': key('A pattern that must match somewhere, such as ABC-\\d+.', pattern),
};
