import * as z from 'zod/mini';
import { REFERENCE, REFERENCE_FORM } from '../core/reference.js';
import { key, section, text } from '../core/schema.js';
import { GROUP_NAMES, GROUPS, RULES } from '../gate/groups.js';
import { once } from '../support/once.js';
import type { Layer } from './config.js';
import { shipSchema } from './ship.js';
import { waiversSchema } from './waivers.js';

const level = z.enum(['error', 'warning', 'notice', 'off']);

const rules = section(
  'The level of any rule or group.',
  Object.fromEntries([
    ...GROUP_NAMES.map((group) => [group, key(`Every ${group} rule.`, level)] as const),
    ...Object.entries(RULES)
      .filter(([, { fixed }]) => !fixed)
      .map(([id, { summary }]) => [id, key(summary, level)] as const),
  ]),
);

const sharing = {
  extends: key(
    "A config to lay this one over, from another repository's default branch: owner/repo for its .github/pr-ship.yml, or owner/repo:path.",
    z
      .string(`must be one name: ${REFERENCE_FORM}.`)
      .check(z.refine((value) => REFERENCE.test(value), REFERENCE_FORM)),
  ),
};

/** What one file holds. */
export type Written = Layer & { readonly extends?: string };

/** The schema of the whole file, put together from those of the groups. */
export const loadSchema = once(async (): Promise<z.ZodMiniType<Written>> => {
  const groups = await Promise.all(GROUPS.map(({ schema }) => schema()));
  const editor = { $schema: key('Where an editor finds this schema.', text) };
  return z.strictObject(
    Object.assign(editor, sharing, ...groups, shipSchema, { rules }, waiversSchema),
  );
});
