import * as z from 'zod/mini';
import type { SpellingSettings } from '../../spelling/settings.js';
import type { Section } from './fields.js';

export const spellingSchema = z.strictObject({}) satisfies Section<SpellingSettings>;
