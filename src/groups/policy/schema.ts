import * as z from 'zod/mini';
import { key, list, type Section, text } from '../../core/schema.js';
import type { PolicySettings } from './settings.js';

export const policySchema = z.strictObject({
  'blocking-tags': key('Tags that block the merge from the title, body or labels.', list(text)),
}) satisfies Section<PolicySettings>;
