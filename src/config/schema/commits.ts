import * as z from 'zod/mini';
import type { CommitsSettings } from '../../rules/commits/settings.js';
import { key, type Section } from './fields.js';
import { names } from './naming.js';

export const commitsSchema = z.strictObject({
  ignore: key('Subjects that no commit rule looks at. Whole subjects or /patterns/.', names),
}) satisfies Section<CommitsSettings>;
