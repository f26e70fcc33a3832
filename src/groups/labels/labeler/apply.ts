import type { Violation } from '../../../core/finding.js';
import { hasLabel } from '../../../core/plan.js';
import { explain, UserError } from '../../../support/errors.js';
import { parseYaml } from '../../../support/formats.js';
import { withinTimeLimit } from '../../../support/pattern.js';
import { listOf } from '../../../support/words.js';
import type { LabelsContext } from '../settings.js';
import { fileConditions, holds, type Subject } from './condition.js';
import { mistakeIn } from './mistakes.js';
import { type LabelerConfig, parseLabeler } from './parse.js';

/** What the repository's actions/labeler config makes of a pull request. */
export interface LabelerVerdict {
  readonly path: string;
  readonly named: readonly string[];
  readonly matched: readonly string[];
  /** Whether the label may still fit although it did not match, because its rule was not run. */
  readonly isUndecided: (label: string) => boolean;
  readonly violations: readonly Violation[];
}

async function subjectOf({ change, proposal }: LabelsContext): Promise<Subject> {
  const { Minimatch } = await import('minimatch');
  return {
    paths: change.files.map(({ path }) => path),
    branches: { 'head-branch': proposal.branch, 'base-branch': proposal.baseBranch },
    glob(glob, old) {
      const matcher = new Minimatch(glob, { dot: !old });
      return (path) => matcher.match(path);
    },
  };
}

function evaluate(
  path: string,
  { rules, maxFiles, maxFileLabels, unread }: LabelerConfig,
  subject: Subject,
  current: readonly string[],
): LabelerVerdict {
  const byFiles = [...rules].flatMap(([label, rule]) => (fileConditions(rule)[0] ? label : []));
  const skipped = subject.paths.length > maxFiles ? byFiles : [];
  const matched: string[] = [];
  const violations: Violation[] = [];
  for (const [label, rule] of rules) {
    if (skipped.includes(label)) continue;
    withinTimeLimit(`The rule for "${label}" in ${path}`, () => {
      const isMatch = holds(rule, subject);
      const mistake = mistakeIn(label, rule, isMatch, subject);
      if (isMatch) matched.push(label);
      if (mistake) violations.push({ rule: 'labels/labeler', path, ...mistake });
    });
  }
  if (unread.size > 0) {
    const keys = [...unread].map((key) => `"${key}"`);
    violations.push({
      rule: 'labels/labeler',
      path,
      message: `${path} has conditions that have no effect: ${listOf(keys, 5)}.`,
      fix: 'The conditions are changed-files, head-branch and base-branch, and each takes a list.',
    });
  }
  const fresh = matched.filter((label) => byFiles.includes(label) && !hasLabel(current, label));
  const heldBack = fresh.length > maxFileLabels ? fresh : [];
  return {
    path,
    named: [...rules.keys()],
    matched: matched.filter((label) => !heldBack.includes(label)),
    isUndecided: (label) => hasLabel(skipped, label),
    violations,
  };
}

/** Gives `undefined` if the repository has no config for actions/labeler. */
export async function applyLabeler(context: LabelsContext): Promise<LabelerVerdict | undefined> {
  if (!context.config.labels.from.includes('labeler')) return undefined;
  const names = await context.trusted.list('.github');
  const name = ['labeler.yml', 'labeler.yaml'].find((candidate) => names.includes(candidate));
  if (!name) return undefined;
  const path = `.github/${name}`;
  try {
    const data = await parseYaml((await context.trusted.read(path)) ?? '', path);
    const config = parseLabeler(data, path);
    if (config) return evaluate(path, config, await subjectOf(context), context.proposal.labels);
    context.progress(`Skipped ${path}: it holds no rules for actions/labeler.`);
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const violations: Violation[] = [{ rule: 'labels/labeler', path, ...explain(error) }];
    return { path, named: [], matched: [], isUndecided: () => true, violations };
  }
}
