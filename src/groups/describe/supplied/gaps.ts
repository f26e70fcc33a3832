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
import { targetOf } from './targets.js';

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

/** In reading order, and then the `required` sections that the body does not have. */
export function gapsIn(body: string, backdrop: Backdrop, required: readonly string[]): string[] {
  const markers = readMarkers(body);
  const form = formOf(body, markers, backdrop);
  const todos = markers.regions
    .filter(({ intact, content }) => intact && content.split('\n').some(isTodo))
    .map(({ start, part }) => ({ start, key: part as string }));
  const headings = form.sections
    .filter((section) => wantsProse(section, form))
    .map(({ opener }) => ({ start: opener?.start ?? 0, key: opener?.text ?? '' }));
  const sections = readSections(body, { describe: backdrop.settings }, backdrop.templates);
  const unfilled = required.flatMap((name) => {
    const found = sectionsCalled(name, sections);
    return found.some(({ filled }) => filled) ? [] : (found[0]?.heading ?? name);
  });
  const keys = [...todos, ...headings].sort((a, b) => a.start - b.start).map(({ key }) => key);
  const byTarget = new Map<string, string>();
  for (const key of [...keys, ...unfilled]) {
    const { name } = targetOf(key, form, markers, backdrop);
    if (!byTarget.has(name))
      byTarget.set(name, isPartName(name) && !backdrop.settings.omit.includes(name) ? name : key);
  }
  return [...byTarget.values()];
}
