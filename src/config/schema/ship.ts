import * as z from 'zod/mini';
import type { ShipSettings } from '../../ship/settings.js';
import type { Section } from './fields.js';

export const shipSchema = z.strictObject({}) satisfies Section<ShipSettings>;
