import type { Violation } from '../../../core/finding.js';
import { hasLabel } from '../../../core/plan.js';
import type { SharedFiles } from '../../../core/reference.js';
import { explain, UserError } from '../../../support/errors.js';
import { withinTimeLimit } from '../../../support/pattern.js';
import { parseTypedYaml } from '../../../support/typed-yaml.js';
import { listOf } from '../../../support/words.js';
import type { LabelsContext } from '../settings.js';
import { touchedFiles } from '../touched.js';
import { fileConditions, holds, type Subject } from './condition.js';
import { mistakeIn } from './mistakes.js';
import { type LabelerConfig, parseLabeler } from './parse.js';
import { findLabeler } from './source.js';

/** What the repository's actions/labeler config makes of a pull request. */
export interface LabelerVerdict {
  /** Of the file, for messages. */
  readonly name: string;
  readonly named: readonly string[];
  readonly matched: readonly string[];
  /** Whether the label may still fit although it did not match, because its rule was not run. */
  readonly isUndecided: (label: string) => boolean;
  readonly violations: readonly Violation[];
}

async function subjectOf({ change, proposal }: LabelsContext): Promise<Subject> {
  const { Minimatch } = await import('minimatch');
  return {
    paths: touchedFiles(change).map(({ path }) => path),
    fileCount: change.files.length,
    branches: { 'head-branch': proposal.branch, 'base-branch': proposal.baseBranch },
    glob(glob, old) {
      const matcher = new Minimatch(glob, { dot: !old });
      return (path) => matcher.match(path);
    },
  };
}

function evaluate(
  { name, path }: { name: string; path?: string },
  { rules, maxFiles, maxFileLabels, unread }: LabelerConfig,
  subject: Subject,
  current: readonly string[],
): LabelerVerdict {
  const byFiles = [...rules].flatMap(([label, rule]) => (fileConditions(rule)[0] ? label : []));
  const skipped = subject.fileCount > maxFiles ? byFiles : [];
  const matched: string[] = [];
  const violations: Violation[] = [];
  for (const [label, rule] of rules) {
    if (skipped.includes(label)) continue;
    withinTimeLimit(`The rule for "${label}" in ${name}`, () => {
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
      message: `${name} has conditions that have no effect: ${listOf(keys, 5)}.`,
      fix: 'The conditions are changed-files, head-branch and base-branch, and each takes a list.',
    });
  }
  const fresh = matched.filter((label) => byFiles.includes(label) && !hasLabel(current, label));
  const heldBack = fresh.length > maxFileLabels ? fresh : [];
  return {
    name,
    named: [...rules.keys()],
    matched: matched.filter((label) => !heldBack.includes(label)),
    isUndecided: (label) => hasLabel(skipped, label),
    violations,
  };
}

/** Gives `undefined` if the repository has no config for actions/labeler, and names none. */
export async function applyLabeler(
  context: LabelsContext,
  files: SharedFiles,
): Promise<LabelerVerdict | undefined> {
  const { from, labeler } = context.config.labels;
  const source = from.includes('labeler') ? await findLabeler(context, files) : undefined;
  if (!source) return undefined;
  const { path } = source;
  try {
    const { name, text } = await source.read();
    const config = parseLabeler(await parseTypedYaml(text, name), name);
    if (config)
      return evaluate({ name, path }, config, await subjectOf(context), context.proposal.labels);
    const empty = `${name} holds no rules for actions/labeler.`;
    if (labeler !== undefined)
      throw new UserError(empty, 'Correct it, or name another file in labels.labeler.');
    context.progress(`Skipped ${name}: it holds no rules for actions/labeler.`);
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const violations: Violation[] = [{ rule: 'labels/labeler', path, ...explain(error) }];
    return {
      name: path ?? 'labels.labeler',
      named: [],
      matched: [],
      isUndecided: () => true,
      violations,
    };
  }
}
