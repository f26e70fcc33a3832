import * as z from 'zod/mini';
import type { BodySettings } from '../../rules/body/settings.js';
import type { Section } from './fields.js';

export const bodySchema = z.strictObject({}) satisfies Section<BodySettings>;
