import * as z from 'zod/mini';
import { key, list, type Section, text } from '../../core/schema.js';
import type { BodySettings } from './settings.js';

export const bodySchema = z.strictObject({
  required: key('Sections that must be filled, by heading or by meaning.', list(text)),
}) satisfies Section<BodySettings>;
