import * as z from 'zod/mini';
import type { LabelsSettings } from '../../labels/settings.js';
import type { Section } from './fields.js';

export const labelsSchema = z.strictObject({}) satisfies Section<LabelsSettings>;
