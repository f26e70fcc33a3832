import * as z from 'zod/mini';
import { key, list, pattern, text } from '../core/schema.js';
import { patternIn } from './name-lists.js';

/** Exact names, and regular expressions written as /pattern/. */
export const names = list(
  text.check(
    z.superRefine((entry: string, context) => {
      const [issue] = z.safeParse(pattern, patternIn(entry) ?? '.').error?.issues ?? [];
      if (issue) context.addIssue({ code: 'custom', input: entry, message: issue.message });
    }),
  ),
);

/** No type or scope holds a comma or a line break, so `api, web` can only be a list. */
const shortNames = z.pipe(
  names,
  z.transform((entries): readonly string[] =>
    entries
      .flatMap((entry) => entry.split('\n'))
      .flatMap((line) => (patternIn(line.trim()) ? line : line.split(',')))
      .map((name) => name.trim())
      .filter(Boolean),
  ),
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
