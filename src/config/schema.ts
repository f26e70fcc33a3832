import * as z from 'zod/mini';
import { key, type Schema, section, text } from '../core/schema.js';
import { GROUP_NAMES, GROUPS, RULES } from '../gate/groups.js';
import { once } from '../support/once.js';
import type { Layer, Sections } from './config.js';

const level = z.enum(['error', 'warning', 'notice', 'off']);

const ungrouped: Schema<Pick<Sections, 'ship' | 'rules'>> = {
  ship: section('How pull requests are opened.', {
    'integration-branch': key(
      'The branch that everyday work merges into, such as develop. Default: the default branch.',
      text,
    ),
    'release-branch': key(
      'The branch that releases and hotfixes merge into. Default: the default branch.',
      text,
    ),
    'status-name': key(
      'The commit status that a dispatch run posts. Give it the name of the required check.',
      text,
    ),
    'create-issue': key('Create an issue for a new pull request that closes none.', z.boolean()),
    'ready-when-green': key(
      'Mark a draft that pr-ship opened as ready, and request its reviewers, once all checks pass.',
      z.boolean(),
    ),
  }),
  rules: section(
    'The level of any rule or group.',
    Object.fromEntries([
      ...GROUP_NAMES.map((group) => [group, key(`Every ${group} rule.`, level)] as const),
      ...Object.entries(RULES)
        .filter(([, { fixed }]) => !fixed)
        .map(([id, { summary }]) => [id, key(summary, level)] as const),
    ]),
  ),
};

/** The schema of the whole file, put together from those of the groups. */
export const loadSchema = once(async (): Promise<z.ZodMiniType<Layer>> => {
  const groups = await Promise.all(GROUPS.map(({ schema }) => schema()));
  const editor = { $schema: key('Where an editor finds this schema.', text) };
  return z.strictObject(Object.assign(editor, ...groups, ungrouped));
});
