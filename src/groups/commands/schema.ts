import * as z from 'zod/mini';
import { key, type Section } from '../../core/schema.js';
import type { StacksSettings } from './settings.js';

/** No job on GitHub's runners lasts longer. */
const SIX_HOURS = 6 * 60 * 60;

export const stacksSchema = z.strictObject({
  install: key(
    'Install missing Node dependencies from the lockfile, without lifecycle scripts.',
    z.boolean(),
  ),
  timeout: key('Seconds that one command may take.', z.int().check(z.gte(1), z.lte(SIX_HOURS))),
  'fail-fast': key('Stop the other commands when one fails.', z.boolean()),
}) satisfies Section<StacksSettings>;
