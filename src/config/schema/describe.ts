import * as z from 'zod/mini';
import type { DescribeSettings } from '../../describe/settings.js';
import type { Section } from './fields.js';

export const describeSchema = z.strictObject({}) satisfies Section<DescribeSettings>;
