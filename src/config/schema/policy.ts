import * as z from 'zod/mini';
import type { PolicySettings } from '../../rules/policy/settings.js';
import { key, list, type Section, text } from './fields.js';

export const policySchema = z.strictObject({
  'blocking-tags': key('Tags that block the merge from the title, body or labels.', list(text)),
}) satisfies Section<PolicySettings>;
