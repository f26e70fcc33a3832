import type { Finding } from '../../core/finding.js';
import { fileOf } from '../../report/wording.js';
import { inertText } from '../../support/inert.js';
import { clip, count, shortSha } from '../../support/words.js';
import { choiceLines } from '../fit/report.js';
import type { Audit } from './audit.js';
import type { Replayed } from './replay.js';

const MOST_EXAMPLES = 3;

/** What the rule found fault with: the branch, a file, or else the change by its title. */
function example(change: Replayed, finding: Finding): string {
  const what = finding.rule.startsWith('branch/') ? change.branch : fileOf(finding);
  return `    ${shortSha(change.commit)}  ${clip(what ?? change.title, 84)}`;
}

function blockingLines({ rules, changes }: Audit): string[] {
  return rules
    .filter(({ blocked }) => blocked > 0)
    .flatMap(({ rule, blocked }) => {
      const examples = changes.flatMap((change) => {
        const finding = change.findings.find(
          (one) => one.rule === rule && one.severity === 'error',
        );
        return finding ? example(change, finding) : [];
      });
      return [`  ${rule}: ${blocked}`, ...examples.slice(0, MOST_EXAMPLES)];
    });
}

function coverage({ changes }: Audit): string {
  const judged = (group: string): number =>
    changes.filter(({ checked }) => checked.includes(group)).length;
  const names = `${count(judged('title'), 'title')} and ${count(judged('branch'), 'branch name')}`;
  return `Judged: ${names}, which is what history has kept, and the files of every change.\nNot judged: your own linters and other commands, bodies and labels.`;
}

function fitLines({ fit, changes }: Audit): string[] {
  const settings = fit.config.trimEnd().replace(/^/gm, '  ');
  const advice = `With this in the config, ${fit.blocked} of ${changes.length} would have been blocked. Where there is no config yet, pr-ship init writes it:\n\n${settings}`;
  return [choiceLines(fit.choices).join('\n'), fit.config && advice];
}

export function renderAudit(audit: Audit): string {
  const { changes, rules, notes } = audit;
  const blocked = changes.filter(({ result }) => result === 'fail').length;
  const warnings = rules
    .filter(({ warned }) => warned > 0)
    .map(({ rule, warned }) => `  ${rule}: ${warned}`);
  const verdict = `${blocked} of the last ${count(changes.length, 'change')} would have been blocked${blocked > 0 ? ':' : '.'}`;
  const blocks = [
    [verdict, ...blockingLines(audit)].join('\n'),
    warnings.length > 0 && ['Warnings, which do not block:', ...warnings].join('\n'),
    [coverage(audit), ...notes].join('\n'),
    ...fitLines(audit),
    rules.length > 0 &&
      'pr-ship explain RULE describes a rule, and --format json has every finding.',
  ];
  return inertText(blocks.filter(Boolean).join('\n\n'));
}
