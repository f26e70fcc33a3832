import * as z from 'zod/mini';
import { runRules } from '../core/run-rules.js';
import { key, list, text } from '../core/schema.js';
import { RULES } from '../gate/catalogue.js';
import { GROUPS } from '../gate/groups.js';
import { bodySchema } from '../groups/body/schema.js';
import { branchSchema } from '../groups/branch/schema.js';
import { stacksSchema } from '../groups/commands/schema.js';
import { commitsSchema } from '../groups/commits/schema.js';
import { describeSchema } from '../groups/describe/schema.js';
import { labelsSchema } from '../groups/labels/schema.js';
import { policySchema } from '../groups/policy/schema.js';
import { secretsSchema } from '../groups/secrets/schema.js';
import { spellingSchema } from '../groups/spelling/schema.js';
import { titleSchema } from '../groups/title/schema.js';
import { shipSchema } from './ship-schema.js';

const level = z.enum(['error', 'warning', 'notice', 'off']);

// A run that could not finish always fails, so its rules have no level to set.
const rulesSchema = z.strictObject(
  Object.fromEntries([
    ...GROUPS.map((group) => [group, key(`Every ${group} rule.`, level)] as const),
    ...Object.entries(RULES)
      .filter(([id]) => !(id in runRules))
      .map(([id, { summary }]) => [id, key(summary, level)] as const),
  ]),
);

const commandsSchema = z.strictObject({
  lint: key('Shell commands that lint.', list(text)),
  format: key('Shell commands that check formatting without changing files.', list(text)),
  spelling: key('Shell commands that check spelling.', list(text)),
});

export const configSchema = z.strictObject({
  $schema: key('Where an editor finds this schema.', text),
  title: key('Pull request titles.', titleSchema),
  branch: key('Branch names.', branchSchema),
  commits: key('Commit messages.', commitsSchema),
  secrets: key('The secret scan.', secretsSchema),
  stacks: key("How the repository's own tools run.", stacksSchema),
  commands: key('Commands that replace detection for their group.', commandsSchema),
  spelling: key('The built-in spellchecker.', spellingSchema),
  body: key('What the body must hold.', bodySchema),
  policy: key('What else blocks a merge.', policySchema),
  describe: key('How the body is filled.', describeSchema),
  labels: key('Which labels are applied.', labelsSchema),
  ship: key('How pull requests are opened.', shipSchema),
  rules: key('The level of any rule or group.', rulesSchema),
});
