import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Edit, Edits } from '../../change/edits.js';
import { withUncommitted } from '../../change/uncommitted.js';
import type { Violation } from '../../core/finding.js';
import { bySeverity, grade, isOn } from '../../core/grade.js';
import { verdictOf } from '../../core/report.js';
import type { GroupName } from '../../core/rule.js';
import { redactFinding } from '../../gate/compile.js';
import { selectGroups } from '../../gate/groups.js';
import type { GateContext } from '../../gate/run-groups.js';
import { commands } from '../../groups/commands/index.js';
import { secrets } from '../../groups/secrets/index.js';
import { spelling } from '../../groups/spelling/index.js';
import { UserError } from '../../support/errors.js';
import type { Command } from '../command.js';
import { diffOf, type FixReport, renderFixes } from '../fix/report.js';
import { localContext } from '../local.js';
import { print, printJson } from '../output.js';

const FIXABLE: readonly GroupName[] = ['lint', 'format', 'spelling'];

/** Writes the edits, unless it is a dry run. Gives those that stand, and a violation for each other. */
function carryOut(edits: Edits, dryRun: boolean): { done: Edit[]; violations: Violation[] } {
  const done: Edit[] = [];
  const violations: Violation[] = [];
  for (const edit of edits.list()) {
    const reason = edits.obstacle(edit) ?? (dryRun ? undefined : edits.write(edit));
    const message = `The fixes of ${edit.tools.join(', ')} were not written: ${reason}.`;
    const fix = 'Run this again once the file can be written.';
    if (reason) violations.push({ rule: 'run/failed', message, fix, path: edit.path });
    else done.push(edit);
  }
  return { done, violations };
}

async function fix(
  committed: GateContext,
  groups: readonly GroupName[],
  places: { root: string; scratch: string; dryRun: boolean },
): Promise<FixReport> {
  const { root, scratch, dryRun } = places;
  const { change, git } = await withUncommitted(root, committed.change, scratch);
  const context = { ...committed, change };
  const { config, redactor } = context;
  await secrets.studyUncommitted(change, redactor);
  const edits = new Edits(root);
  const fixes = await commands.fix(context, groups, places);
  const corrects =
    groups.includes('spelling') && isOn('spelling/typo', config) && !fixes.hasSpellchecker;
  const typos = corrects ? await spelling.fix(context, git, edits) : [];
  const { violations: left, skipped } = await fixes.make(edits);
  const { done, violations: unwritten } = carryOut(edits, dryRun);

  const { redact } = redactor;
  const files = [];
  for (const edit of done) {
    const diff = dryRun ? redact(await diffOf(edit, scratch)) : undefined;
    files.push({ path: edit.path, tools: edit.tools, diff });
  }
  return {
    dryRun,
    files,
    findings: grade([...unwritten, ...left, ...typos], config)
      .sort(bySeverity)
      .map((finding) => redactFinding(finding, redact)),
    skipped,
  };
}

export const command: Command = {
  about: `Applies the fixes of the repository's own linters and formatters, and corrects
typos that leave no doubt. It changes only files that the branch changes,
uncommitted and untracked ones included, and stages and commits nothing.`,
  flags: {
    base: { value: 'REF', help: 'What it would merge into (default: the default branch)' },
    only: { value: 'GROUPS', help: 'Fix only these of lint, format and spelling' },
    skip: { value: 'GROUPS', help: 'Leave these groups out' },
    'dry-run': { help: 'Show the fixes as a diff, and change nothing' },
  },
  examples: ['pr-ship fix', 'pr-ship fix --dry-run', 'pr-ship fix --only format --format json'],
  async run(invocation) {
    const selected = selectGroups(invocation.list('only'), invocation.list('skip'));
    const groups = FIXABLE.filter((group) => selected.has(group));
    if (groups.length === 0) {
      throw new UserError(
        '--only and --skip leave no group that has fixes.',
        'Keep at least one of lint, format and spelling.',
      );
    }
    const context = await localContext(invocation);
    const { workspace } = context;
    if (!workspace.usable)
      throw new UserError('A bare repository has no files to fix.', 'Run it in a work tree.');
    const scratch = mkdtempSync(join(tmpdir(), 'pr-ship-fix-'));
    try {
      const places = { root: workspace.root, scratch, dryRun: invocation.has('dry-run') };
      const report = await fix(context, groups, places);
      if (invocation.format === 'json') printJson(report);
      else print(renderFixes(report));
      return verdictOf(report.findings) === 'pass' ? 0 : 1;
    } finally {
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
  },
};
