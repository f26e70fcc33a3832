import { type Origin, toolOf, toolOfBranch } from '../../conventions/tools.js';
import type { Violation } from '../../core/finding.js';
import { type Grading, levelOf } from '../../core/grade.js';

/** Nobody is there to mend a tool's title: what would block becomes a warning, and advice is dropped. */
export function excuseTool(
  violations: readonly Violation[],
  origin: Origin,
  grading: Grading,
): readonly Violation[] {
  const tool = toolOf(origin);
  if (!tool) return withHint(violations, origin);
  const setting = tool.titles ?? "see the tool's settings";
  const fix = `${tool.name} wrote this title, so it does not block. To change its titles, ${setting}.`;
  return violations
    .filter(({ rule }) =>
      [levelOf(rule, grading), grading.catalogue[rule]?.level].includes('error'),
    )
    .map((violation) => ({ ...violation, fix, atMost: 'warning' }));
}

/** Under a person's token a tool cannot be told from that person, but its setting is still the cure. */
function withHint(violations: readonly Violation[], { branch = '' }: Origin): readonly Violation[] {
  const tool = toolOfBranch(branch);
  if (!tool?.selfHosted || !tool.titles) return violations;
  const hint = `If ${tool.name} wrote it, ${tool.titles}.`;
  return violations.map((violation) => ({ ...violation, fix: `${violation.fix} ${hint}` }));
}
