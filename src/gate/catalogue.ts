import { describeRules } from '../describe/rules.js';
import { githubRules } from '../github/rules.js';
import { labelsRules } from '../labels/rules.js';
import { bodyRules } from '../rules/body/rules.js';
import { branchRules } from '../rules/branch/rules.js';
import { commitsRules } from '../rules/commits/rules.js';
import { policyRules } from '../rules/policy/rules.js';
import { titleRules } from '../rules/title/rules.js';
import { secretsRules } from '../secrets/rules.js';
import { shipRules } from '../ship/rules.js';
import { spellingRules } from '../spelling/rules.js';
import { stacksRules } from '../stacks/rules.js';
import { runRules } from './rules.js';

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
