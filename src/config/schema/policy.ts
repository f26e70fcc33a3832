import * as z from 'zod/mini';
import type { PolicySettings } from '../../rules/policy/settings.js';
import type { Section } from './fields.js';

export const policySchema = z.strictObject({}) satisfies Section<PolicySettings>;
