import type { Violation } from '../../core/finding.js';
import { readSections } from '../../markdown/sections.js';
import { findTemplates } from '../../markdown/template/find.js';
import { plainWords } from '../../markdown/template/meaning.js';
import type { BodyContext } from './settings.js';

export async function checkRequiredSections(
  body: string,
  { config, trusted }: BodyContext,
): Promise<Violation[]> {
  const templates = (await findTemplates(trusted)).map(({ text }) => text);
  const sections = readSections(body, config, templates);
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
          ? "Edit the body and write that section. The template's own text, a TODO and empty boxes do not count."
          : `Edit the body: add the heading "## ${name}" and write the section.`,
      },
    ];
  });
}
