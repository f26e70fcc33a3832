import { type GroupName, type Level, meaningOf } from '../../core/rule.js';
import { GROUP_NAMES } from '../../gate/groups.js';
import { blockText, wrap } from '../../report/prose.js';
import { paint } from '../../report/terminal.js';
import { groupBy } from '../../support/group-by.js';
import { inertText } from '../../support/inert.js';
import { listOf } from '../../support/words.js';
import { type Entry, introOf } from './entry.js';

/** Where the text goes, and where the reader's config is. */
export interface Page {
  readonly width: number;
  readonly configPath: string;
}

const INDENT = '  ';

/** The change that is most often wanted. */
const OTHER_LEVEL = { error: 'warning', warning: 'error', notice: 'off', off: 'error' } as const;

function levelText({ defaultLevel, level = defaultLevel, fixed }: Entry): string {
  if (fixed) return `${level}, always`;
  return level === defaultLevel ? level : `${level} in your config, ${defaultLevel} by default`;
}

function section(heading: string, ...blocks: readonly string[]): string {
  return `${paint('bold', heading)}\n${blocks.join('\n\n')}`;
}

/** `name` is a rule or a group, and `level` serves as the example. */
function howToSet(name: string, level: Level, { width, configPath }: Page): string {
  const words = `Set error, warning, notice or off in ${configPath}. Only an error fails the check, and a guess or what the author cannot mend stays a warning. A pull request is judged by the config on its base.`;
  return section(
    'To change the level',
    wrap(words, width, INDENT),
    `${INDENT}rules:\n${INDENT}  ${name}: ${level}`,
  );
}

export function renderRule(entry: Entry, page: Page): string {
  const { id, group, remedy, example, level = entry.defaultLevel } = entry;
  const { width } = page;
  const labels = listOf(
    entry.waivers.map((label) => `"${inertText(label)}"`),
    5,
    'or',
  );
  return [
    `${paint('bold', id)}  ${levelText(entry)}`,
    wrap(meaningOf(entry), width, INDENT),
    section('Remedy', wrap(remedy, width, INDENT)),
    example &&
      section('Example', `${INDENT}Before: ${example.before}\n${INDENT}After:  ${example.after}`),
    labels &&
      section('Waiver', wrap(`The label ${labels} waives it on one pull request.`, width, INDENT)),
    !entry.fixed && howToSet(id, OTHER_LEVEL[level], page),
    wrap(`\`pr-ship explain ${group}\` says what holds for all ${group} rules.`, width),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function listed(entries: readonly Entry[], width: number): string {
  return entries
    .map(
      (entry) =>
        `${paint('bold', entry.id)}  ${levelText(entry)}\n${wrap(entry.summary, width, INDENT)}`,
    )
    .join('\n');
}

export function renderGroup(group: GroupName, entries: readonly Entry[], page: Page): string {
  const { width } = page;
  return [
    listed(entries, width),
    ...introOf(group).map((block) => blockText(block, width)),
    GROUP_NAMES.includes(group) && howToSet(group, 'warning', page),
    wrap('`pr-ship explain RULE` gives the meaning and remedy of one rule.', width),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function renderAll(entries: readonly Entry[], { width }: Page): string {
  const groups = [...groupBy(entries, ({ group }) => group).values()];
  return [
    ...groups.map((rules) => listed(rules, width)),
    wrap('`pr-ship explain RULE` or `pr-ship explain GROUP` says more.', width),
  ].join('\n\n');
}
