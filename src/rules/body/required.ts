import type { Config } from '../../config/config.js';
import { readSections } from '../../describe/read.js';
import { plainWords } from '../../describe/template/meaning.js';
import type { Violation } from '../../gate/finding.js';

export function checkRequiredSections(body: string, config: Config): Violation[] {
  const sections = readSections(body, config);
  return config.body.required.flatMap((name): Violation[] => {
    const byHeading = sections.filter(({ heading }) => plainWords(heading) === plainWords(name));
    const found = byHeading.length > 0 ? byHeading : sections.filter((s) => s.meaning === name);
    if (found.some(({ filled }) => filled)) return [];
    const heading = found[0]?.heading;
    return [
      {
        rule: 'body/required-section',
        message: heading
          ? `The body's "${heading}" section is not filled in.`
          : `The body has no "${name}" section.`,
        fix: heading
          ? 'Edit the body and write that section. Comments, a TODO and empty boxes do not count.'
          : `Edit the body: add the heading "## ${name}" and write the section.`,
      },
    ];
  });
}
