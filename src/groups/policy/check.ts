import type { ChangedFile } from '../../change/change.js';
import type { Violation } from '../../core/finding.js';
import { isOn } from '../../core/grade.js';
import type { RuleId } from '../../core/rule.js';
import { explain } from '../../support/errors.js';
import { checkConflictMarkers } from './conflict-markers.js';
import { checkMixedWork } from './mixed-work.js';
import { checkBehindBase, checkMergedBefore, checkThreads } from './pull-state.js';
import type { PolicyContext } from './settings.js';

type Check = (context: PolicyContext) => Violation[] | Promise<Violation[]>;

/** `pr.md`, `PR_DESCRIPTION.md`, `.pr-body-12.txt`: at the root, or in a folder for scratch files. */
const DESCRIPTION_FILE =
  /^(?:\.github\/|\.?te?mp\/)?\.?(?:pr|pull[-_]?request)(?:[-_]?(?:\d+|body|desc(?:ription)?|summary|message|draft|notes|text))*\.(?:md|txt)$/i;

function checkDescriptionFile(files: readonly ChangedFile[]): Violation[] {
  return files
    .filter(({ status, path }) => status === 'added' && DESCRIPTION_FILE.test(path))
    .map(({ path }) => ({
      rule: 'policy/description-file',
      message: `${path} looks like this pull request's description, committed as a file.`,
      fix: 'Move its text into the body, and delete the file.',
      path,
    }));
}

// The two that read the body load its parser only when they have work to do.
const CHECKS = {
  'policy/conflict-markers': ({ change }) => checkConflictMarkers(change),
  'policy/blocking-tag': async ({ proposal, config }) => {
    const tags = config.policy['blocking-tags'];
    if (tags.length === 0) return [];
    return (await import('./blocking-tag.js')).checkBlockingTags(proposal, tags);
  },
  'policy/description-file': ({ change }) => checkDescriptionFile(change.files),
  'policy/merged-before': checkMergedBefore,
  'policy/test-evidence': async ({ change, proposal: { body } }) => {
    if (body === undefined) return [];
    return (await import('./test-evidence.js')).checkTestEvidence(change.files, body);
  },
  'policy/unresolved-threads': checkThreads,
  'policy/behind-base': checkBehindBase,
  'policy/mixed-work': checkMixedWork,
} satisfies Record<RuleId, Check>;

type PolicyRule = keyof typeof CHECKS;

/** A rule that cannot be checked is reported at its own level: it blocks only if it would have. */
async function runRule(rule: PolicyRule, context: PolicyContext): Promise<Violation[]> {
  try {
    return await CHECKS[rule](context);
  } catch (error) {
    const { message, fix } = explain(error);
    return [{ rule, message: `This rule could not be checked. ${message}`, fix }];
  }
}

export async function checkPolicy(context: PolicyContext): Promise<Violation[]> {
  const rules = (Object.keys(CHECKS) as PolicyRule[]).filter((id) => isOn(id, context.config));
  return (await Promise.all(rules.map((rule) => runRule(rule, context)))).flat();
}
