import { runGate } from '../../gate/gate.js';
import { RULES, selectGroups } from '../../gate/groups.js';
import { toSarif } from '../../report/sarif.js';
import { renderReport } from '../../report/terminal.js';
import type { Command } from '../command.js';
import { localContext } from '../local.js';
import { print, printJson } from '../output.js';

export const command: Command = {
  about: `Runs the same gate as the action on the commits that the base does not have.
It needs no network and changes no file. Linters see the work tree; every other
check sees commits only.`,
  flags: {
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
    'pr-ship check --title "feat: add export" --skip lint,format',
    'pr-ship check --base v1.2.0 --head main --only secrets --format sarif',
  ],
  async run(invocation) {
    const groups = selectGroups(invocation.list('only'), invocation.list('skip'));
    const context = await localContext(invocation);
    const { report } = await runGate(context, groups, context.configViolations);
    if (invocation.format === 'text') print(renderReport(report));
    else printJson(invocation.format === 'sarif' ? toSarif(report, RULES) : report);
    return report.result === 'pass' ? 0 : 1;
  },
};
