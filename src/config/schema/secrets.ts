import * as z from 'zod/mini';
import type { SecretsSettings } from '../../secrets/settings.js';
import type { Section } from './fields.js';

export const secretsSchema = z.strictObject({}) satisfies Section<SecretsSettings>;
