// What a description still lacks, by the keys under which text for it can be supplied.

import type { Block } from '../../../markdown/blocks.js';
import { readMarkers } from '../../../markdown/markers.js';
import type { Section } from '../../../markdown/outline.js';
import { isPartName, isTodo } from '../../../markdown/parts.js';
import { readSections, sectionsCalled } from '../../../markdown/sections.js';
import type { Form } from '../../../markdown/template/form.js';
import { isRequest } from '../../../markdown/template/meaning.js';
import { hasBlank, isStandIn } from '../../../markdown/template/placeholders.js';
import { type Backdrop, formOf } from '../body/form.js';
import { sectionUnder, targetOf } from './targets.js';

/** A heading over a notice, such as a licence agreement, asks for nothing. */
function asks({ kind, text }: Block): boolean {
  return (
    kind === 'text' &&
    (isStandIn(text, true) || hasBlank(text) || isRequest(text) || text.includes('?'))
  );
}

/** Boxes, tables and fences are filled in place, which text above them would not do. */
function wantsProse(section: Section, form: Form): boolean {
  const { opener, blocks, nested } = section;
  if (opener?.kind !== 'heading' || !form.isKnown(opener) || form.isAnswered(section)) return false;
  const shown = blocks.filter(
    ({ kind, text }) =>
      kind !== 'comment' && kind !== 'furniture' && (kind !== 'region' || text !== ''),
  );
  if (shown.some(({ kind }) => kind !== 'text')) return false;
  return shown.length > 0 ? shown.some(asks) : nested.length === 0;
}

interface Gap {
  readonly start: number;
  readonly key: string;
}

/** Of two headings that read the same, a key reaches only the first. */
function emptyHeadings(form: Form): Gap[] {
  return form.sections.flatMap((section) => {
    const { opener } = section;
    return opener && wantsProse(section, form) && sectionUnder(opener.text, form) === section
      ? { start: opener.start, key: opener.text }
      : [];
  });
}

function unfilled(body: string, { required, settings, templates }: Backdrop): Gap[] {
  const sections = readSections(body, { describe: settings }, templates);
  return required.flatMap((name) => {
    const found = sectionsCalled(name, sections);
    if (found.some(({ filled }) => filled)) return [];
    return { start: body.length, key: isPartName(name) ? name : (found[0]?.heading ?? name) };
  });
}

/**
 * In reading order, and then the required sections that the body does not have. A `TODO` goes by
 * its part. An empty section goes by its heading, which says better what is asked.
 */
export function gapsIn(body: string, backdrop: Backdrop): string[] {
  const markers = readMarkers(body);
  const form = formOf(body, markers, backdrop);
  const todos = markers.regions
    .filter(({ intact, content }) => intact && content.split('\n').some(isTodo))
    .map(({ start, part }) => ({ start, key: part }));
  const byTarget = new Map<string, Gap>();
  for (const gap of [...todos, ...emptyHeadings(form), ...unfilled(body, backdrop)]) {
    const { name } = targetOf(gap.key, form, markers, backdrop);
    if (!byTarget.has(name)) byTarget.set(name, gap);
  }
  return [...byTarget.values()].sort((a, b) => a.start - b.start).map(({ key }) => key);
}
