import { isToldOfPush } from '../../change/push/refs.js';
import { combined, type LeftOut, type Report } from '../../core/report.js';
import { RULES, selectGroups } from '../../gate/groups.js';
import { toSarif } from '../../report/sarif.js';
import { renderParts } from '../../report/terminal.js';
import { UserError } from '../../support/errors.js';
import { branchSubject } from '../check/branch.js';
import { judge, type Subject } from '../check/judge.js';
import type { Command, Invocation } from '../command.js';
import { print, printJson, redactor } from '../output.js';

/** A flag that chooses what is judged, and those that would choose otherwise. */
const EXCLUDES = { staged: ['push', 'base', 'head'], push: ['head'] };

function refuseMixed(invocation: Invocation): void {
  for (const [flag, others] of Object.entries(EXCLUDES)) {
    const other = invocation.has(flag) && others.find((name) => invocation.has(name));
    if (other) {
      throw new UserError(`--${flag} and --${other} both say what to check.`, 'Leave one out.');
    }
  }
}

async function subjectOf(invocation: Invocation): Promise<Subject> {
  refuseMixed(invocation);
  if (invocation.has('staged'))
    return (await import('../check/staged.js')).stagedSubject(invocation);
  return invocation.has('push') || (isToldOfPush(process.env) && !invocation.has('head'))
    ? (await import('../check/push.js')).pushSubject(invocation)
    : branchSubject(invocation);
}

export const command: Command = {
  about: `Runs the same gate as the action on the commits that the base does not have,
and says what it judged and what it left out. It needs no network and changes no
file. Linters see the work tree; every other check sees commits only, or with
--staged the index. As pre-commit's pre-push hook, it judges what is pushed.`,
  flags: {
    staged: { help: 'Judge what is staged, by the built-in checks' },
    push: { help: 'Judge the refs that git gives a pre-push hook on stdin' },
    base: { value: 'REF', help: 'What it would merge into (default: the default branch)' },
    head: { value: 'REF', help: "Judge this commit, by the base's config (default: HEAD)" },
    title: { value: 'TEXT', help: 'The title (default: the one pr-ship would propose)' },
    branch: { value: 'NAME', help: "The branch name (default: the head's)" },
    only: { value: 'GROUPS', help: 'Run only these groups, separated by commas' },
    skip: { value: 'GROUPS', help: 'Leave these groups out' },
  },
  formats: ['sarif'],
  examples: [
    'pr-ship check',
    'pr-ship check --staged',
    'pr-ship check --title "feat: add export" --skip lint,format',
    'pr-ship check --base v1.2.0 --head main --only secrets --format sarif',
  ],
  async run(invocation) {
    const groups = selectGroups(invocation.list('only'), invocation.list('skip'));
    const subject = await subjectOf(invocation);
    const parts: Report[] = [];
    for (const target of subject.targets) parts.push(await judge(target, groups));
    const leftOut = subject.leftOut
      .filter(({ names }) => names.length > 0)
      .map(({ kind, names }): LeftOut => ({ kind, names: names.map(redactor.redact) }));
    const report = combined(parts, leftOut);
    if (invocation.format === 'text') print(renderParts(parts, report));
    else printJson(invocation.format === 'sarif' ? toSarif(report, RULES) : report);
    return report.result === 'pass' ? 0 : 1;
  },
};
