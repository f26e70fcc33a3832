import * as z from 'zod/mini';
import type { BodySettings } from '../../rules/body/settings.js';
import { key, list, type Section, text } from './fields.js';

export const bodySchema = z.strictObject({
  required: key('Sections that must be filled, by heading or by meaning.', list(text)),
}) satisfies Section<BodySettings>;
