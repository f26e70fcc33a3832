import * as z from 'zod/mini';
import type { BranchSettings } from '../../rules/branch/settings.js';
import type { Section } from './fields.js';

export const branchSchema = z.strictObject({}) satisfies Section<BranchSettings>;
