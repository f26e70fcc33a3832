import * as z from 'zod/mini';
import type { StacksSettings } from '../../stacks/settings.js';
import type { Section } from './fields.js';

export const stacksSchema = z.strictObject({}) satisfies Section<StacksSettings>;
