import { type Chapter, groupOf, meaningOf, type Rule, type RuleId } from '../../src/core/rule.js';
import { CHAPTERS, RULES } from '../../src/gate/groups.js';
import { listOf } from '../../src/support/words.js';

const OPENING = `<!-- Written by \`npm run docs\` from each group's rules.ts. Edit those. -->

# Rules

A finding is an \`error\`, a \`warning\` or a \`notice\`, and only an error fails the check. Each one says how to fix it. Set the level of a rule or of a whole group in the [config](configuration.md):

\`\`\`yaml
rules:
  title/case: error
  commits: off
  policy/behind-base: warning # switches on a rule that is off by default
\`\`\`

A rule's own setting wins over its group's. A group's setting moves its errors and warnings, but neither switches on a rule that is off nor raises a notice. A finding that is a guess, or that the author cannot mend, stays a warning whatever the config says.

\`pr-ship explain title/case\` prints a rule's section of this page, with the level that your config gives it. It also takes a group's name, and with no argument lists every rule.`;

function ruleSection([id, rule]: [RuleId, Rule]): string[] {
  const { level, fixed, remedy, example } = rule;
  return [
    `### ${id}`,
    `${fixed ? 'Always' : 'Default'}: ${level}. ${meaningOf(rule)}`,
    `**Remedy.** ${remedy}`,
    ...(example ? [`\`${example.before}\` → \`${example.after}\``] : []),
  ];
}

function chapterSection({ names, intro }: Chapter): string[] {
  const rules = (Object.entries(RULES) as [RuleId, Rule][]).filter(([id]) =>
    names.includes(groupOf(id)),
  );
  return [`## ${listOf(names, names.length)}`, ...intro, ...rules.flatMap(ruleSection)];
}

export function rulesPage(): string {
  return `${[OPENING, ...CHAPTERS.flatMap(chapterSection)].join('\n\n')}\n`;
}
