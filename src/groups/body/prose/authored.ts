// Which of a body's words its author chose, and so can be asked to change.

import { type Region, readMarkers } from '../../../markdown/markers.js';
import { replaceRanges } from '../../../markdown/spans.js';
import { withPlainMarks } from '../../../markdown/template/marks.js';
import { blanked, type Line, type Passage, passagesOf } from './passages.js';

const ADDRESS = String.raw`\b(?:https?://|www\.)\S+`;
/** An apostrophe or an inch mark opens nothing, since it follows a letter or a digit. */
const QUOTATIONS = [
  String.raw`(?<![\p{L}\p{N}])"(?=\S)[^"]{1,600}"`,
  String.raw`(?<![\p{L}\p{N}\ufffc])['‘](?=\S)(?:[^'‘’]|(?<=\p{L})['’](?=\p{L})){1,300}['’](?!\p{L})`,
  '„[^„“”]{1,600}[“”]',
  '“[^“”]{1,600}”',
  '«[^«»]{1,600}»',
  '「[^「」]{1,600}」',
];
const NOT_OWN_WORDS = new RegExp([ADDRESS, ...QUOTATIONS].join('|'), 'gu');
/** Where a template's line leaves room for the author to go on. */
const BLANK = /\[|<|\.{3}|…|_{3}|X{3}|$/;
/** Less than this, as in "This", begins a line of anyone's. */
const SHORTEST_STEM = 8;

/** The first release marked a supplied reason by its source alone. */
function isGenerated({ part, attributes }: Region): boolean {
  return attributes.supplied === undefined && !(part === 'why' && attributes.source === 'input');
}

function shownLines(text: string): string[] {
  return passagesOf(text).flatMap(({ lines }) => lines.map(({ shown }) => shown));
}

/** A quotation may run over several lines. */
function withoutQuotations(lines: readonly Line[]): Line[] {
  const text = lines.map(({ prose }) => prose).join(' ');
  const rest = text.replace(NOT_OWN_WORDS, blanked);
  let next = 0;
  return lines.map((line) => {
    const start = next;
    next += line.prose.length + 1;
    return { ...line, prose: rest.slice(start, next - 1) };
  });
}

function blankedUpTo(line: Line, length: number): Line {
  return { ...line, prose: blanked(line.prose.slice(0, length)) + line.prose.slice(length) };
}

/** Blanks a line of the templates, or the start of one that the author has completed. */
function templateBlanker(templates: readonly string[]): (line: Line) => Line {
  const whole = new Set(
    templates.flatMap((text) => [text, withPlainMarks(text)]).flatMap(shownLines),
  );
  const stems = [...whole]
    .map((line) => line.slice(0, line.search(BLANK)))
    .filter(({ length }) => length >= SHORTEST_STEM)
    .sort((a, b) => b.length - a.length);
  return (line) => {
    const { shown } = line;
    const known = whole.has(shown) ? shown : stems.find((stem) => shown.startsWith(stem));
    return blankedUpTo(line, known?.length ?? 0);
  };
}

/**
 * The passages outside generated parts, with quotations and the templates' text blanked. In a part
 * that a person has edited, the lines that `freshBody` has too are still not theirs.
 */
export function authoredPassages(
  body: string,
  templates: readonly string[],
  freshBody: () => string,
): Passage[] {
  const generated = readMarkers(body).regions.filter(isGenerated);
  const inline = generated.filter(({ intact, attributes }) => intact && 'inline' in attributes);
  const blocks = generated.filter((region) => !inline.includes(region));
  const fresh = blocks.every(({ intact }) => intact) ? [] : readMarkers(freshBody()).regions;
  const ours = new Set(fresh.filter(isGenerated).flatMap(({ content }) => shownLines(content)));
  const withoutTemplate = templateBlanker(templates);
  const withoutOurs = (line: Line): Line => blankedUpTo(line, ours.has(line.shown) ? Infinity : 0);

  return passagesOf(replaceRanges(body, inline, blanked)).flatMap((passage) => {
    const region = blocks.find(({ start, end }) => start <= passage.start && passage.start < end);
    if (region?.intact) return [];
    const lines = withoutQuotations(passage.lines).map(withoutTemplate);
    return { ...passage, lines: region ? lines.map(withoutOurs) : lines };
  });
}
