import * as z from 'zod/mini';
import type { TitleSettings } from '../../rules/title/settings.js';
import type { Section } from './fields.js';

export const titleSchema = z.strictObject({}) satisfies Section<TitleSettings>;
