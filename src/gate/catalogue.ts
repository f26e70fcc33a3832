import { runRules } from '../core/run-rules.js';
import { githubRules } from '../forges/github/rules.js';
import { bodyRules } from '../groups/body/rules.js';
import { branchRules } from '../groups/branch/rules.js';
import { stacksRules } from '../groups/commands/rules.js';
import { commitsRules } from '../groups/commits/rules.js';
import { describeRules } from '../groups/describe/rules.js';
import { labelsRules } from '../groups/labels/rules.js';
import { policyRules } from '../groups/policy/rules.js';
import { secretsRules } from '../groups/secrets/rules.js';
import { spellingRules } from '../groups/spelling/rules.js';
import { titleRules } from '../groups/title/rules.js';
import { shipRules } from '../ship/rules.js';

/** Every rule by id. The config schema, SARIF and the docs test all read this list. */
export const RULES = {
  ...titleRules,
  ...branchRules,
  ...commitsRules,
  ...secretsRules,
  ...stacksRules,
  ...spellingRules,
  ...bodyRules,
  ...policyRules,
  ...describeRules,
  ...labelsRules,
  ...shipRules,
  ...githubRules,
  ...runRules,
} as const;

export type RuleId = keyof typeof RULES;
