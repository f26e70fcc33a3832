// Which part or section a key stands for. A key must mean the same on every run, whatever has been
// written to the body or deleted from it since.

import { createHash } from 'node:crypto';
import type { Markers } from '../../../markdown/markers.js';
import type { Section } from '../../../markdown/outline.js';
import { isPartName, PART_NAMES, type PartName, TITLES } from '../../../markdown/parts.js';
import { Form } from '../../../markdown/template/form.js';
import { plainWords } from '../../../markdown/template/meaning.js';
import { nearest } from '../../../support/nearest.js';
import type { Backdrop } from '../body/form.js';

export interface Target {
  /** Its name in the markers: a part's, or `section-` and a digest of the heading. */
  readonly name: string;
  /** Where the body asks for it, if it does. */
  readonly section?: Section;
  /** No part, template or required section has such a name. */
  readonly unknown?: boolean;
}

/** A heading of only digits or emoji has no plain words. */
function wordsOf(heading: string): string {
  return plainWords(heading) || heading.trim();
}

export function sectionName(heading: string): string {
  return `section-${createHash('sha256').update(wordsOf(heading)).digest('hex').slice(0, 8)}`;
}

function headed(form: Form): Section[] {
  return form.sections.filter(({ opener }) => opener?.kind === 'heading');
}

export function sectionUnder(heading: string, form: Form): Section | undefined {
  const words = wordsOf(heading);
  return headed(form).find(({ opener }) => wordsOf(opener?.text ?? '') === words);
}

/** The part that the section is for: the one that stands in it by request, or would. */
function partIn(
  section: Section,
  form: Form,
  { ledger }: Markers,
  { settings }: Backdrop,
): string | undefined {
  const standing = section.blocks.find(
    ({ region }) => region && (region.attributes.asked ?? region.attributes.heading) !== undefined,
  )?.region?.name;
  if (standing !== undefined || ledger?.layout === 'exact') return standing;
  return PART_NAMES.find(
    (part) => form.sectionFor(part) === section && !settings.omit.includes(part),
  );
}

function partTitled(key: string): PartName | undefined {
  const words = wordsOf(key);
  return PART_NAMES.find((part) => [part, TITLES[part]].some((name) => wordsOf(name) === words));
}

export function targetOf(key: string, form: Form, markers: Markers, backdrop: Backdrop): Target {
  const isExact = markers.ledger?.layout === 'exact';
  const forPart = (name: PartName): Target => ({
    name,
    section: isExact
      ? sectionUnder(TITLES[name], form)
      : (form.sectionFor(name) ?? sectionUnder(TITLES[name], form)),
  });
  if (isPartName(key)) return forPart(key);
  const name = sectionName(key);
  const section = sectionUnder(key, form);
  if (markers.ledger?.seen.includes(name)) return { name, section };
  if (section) return { name: partIn(section, form, markers, backdrop) ?? name, section };

  // The author may have renamed the heading, or taken it out.
  const blank = new Form(backdrop.template ?? '', [], backdrop.templates, backdrop.settings);
  const original = sectionUnder(key, blank);
  const part = (original && partIn(original, blank, markers, backdrop)) ?? partTitled(key);
  if (part && isPartName(part)) return forPart(part);
  const isRequired = backdrop.required.some((heading) => sectionName(heading) === name);
  return { name, unknown: !original && !isRequired };
}

const NEAR = 3;

/** The key that a mistyped one is close to. */
export function keyNear(key: string, form: Form): string | undefined {
  const headings = headed(form).map(({ opener }) => opener?.text ?? '');
  return nearest(key.slice(0, 200), [...PART_NAMES, ...headings], Math.min(NEAR, key.length / 3));
}
