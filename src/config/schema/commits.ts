import * as z from 'zod/mini';
import type { CommitsSettings } from '../../rules/commits/settings.js';
import type { Section } from './fields.js';

export const commitsSchema = z.strictObject({}) satisfies Section<CommitsSettings>;
