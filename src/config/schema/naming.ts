import * as z from 'zod/mini';
import { patternIn } from '../../rules/naming/names.js';
import { key, list, pattern, text } from './fields.js';

/** Exact names, and regular expressions written as /pattern/. */
export const names = list(
  text.check(
    z.superRefine((entry: string, context) => {
      const [issue] = z.safeParse(pattern, patternIn(entry) ?? '.').error?.issues ?? [];
      if (issue) context.addIssue({ code: 'custom', input: entry, message: issue.message });
    }),
  ),
);

/** The keys that the title and branch sections share. */
export const namingKeys = {
  types: key("The allowed types, in place of the preset's. Names or /patterns/.", names),
  scopes: key('The allowed scopes. Names or /patterns/; empty allows any.', names),
  'refused-scopes': key('Scopes that are never allowed. Names or /patterns/.', names),
  'require-scope': key('Whether a scope is required.', z.boolean()),
  'subject-pattern': key(
    'A pattern that all of the text after type and scope must match.',
    pattern,
  ),
  'ticket-pattern': key('A pattern that must match somewhere, such as ABC-\\d+.', pattern),
};
