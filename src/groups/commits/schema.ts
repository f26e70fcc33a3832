import * as z from 'zod/mini';
import { names } from '../../conventions/schema.js';
import { key, type Section } from '../../core/schema.js';
import type { CommitsSettings } from './settings.js';

export const commitsSchema = z.strictObject({
  ignore: key('Subjects that no commit rule looks at. Whole subjects or /patterns/.', names),
}) satisfies Section<CommitsSettings>;
