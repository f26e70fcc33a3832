import type { Block } from '../../../markdown/blocks.js';
import type { Attributes } from '../../../markdown/markers.js';
import type { Section } from '../../../markdown/outline.js';
import { isPartName, type PartName } from '../../../markdown/parts.js';
import { commentsOf, proseOf } from '../../../markdown/spans.js';
import type { Range } from '../../../markdown/structure.js';
import type { Form } from '../../../markdown/template/form.js';
import { isRequest, meaningOf, requestOf } from '../../../markdown/template/meaning.js';
import { hasBlank, isEmptyReference, isStandIn } from '../../../markdown/template/placeholders.js';
import { commentedOut, NARRATIVE, promptsIn, strayPrompts } from './prompts.js';
import type { Splice } from './splice.js';

/** A place for a part: a placeholder to replace, or an empty range. */
export interface Slot extends Range {
  readonly attributes: Attributes;
  /** What else changes when the part goes in. */
  readonly tidy?: readonly Splice[];
}

const PLACEHOLDER = /(?<!\$)\{\{ ?([a-z_-]{1,20}) ?\}\}/gi;
const MOST_PLACEHOLDERS = 50;
const ASKED = { asked: '' };

/** `{{summary}}` and its like, where the template has them. A part may have several. */
export function placeholderSlots(form: Form): [PartName, Slot][] {
  const prose = proseOf(form.body);
  return [...prose.matchAll(PLACEHOLDER)]
    .slice(0, MOST_PLACEHOLDERS)
    .flatMap((match): [PartName, Slot][] => {
      const part = (match[1] ?? '').toLowerCase().replace('_', '-');
      const lineStart = prose.lastIndexOf('\n', match.index) + 1;
      const end = match.index + match[0].length;
      const opensLine = /^\s*(?:[-*+] +)?$/.test(form.body.slice(lineStart, match.index));
      if (!isPartName(part) || !form.origin?.text.includes(match[0])) return [];
      const attributes = {
        ...(part === 'issues' ? {} : ASKED),
        inline: opensLine ? undefined : '',
      };
      return [[part, { start: opensLine ? lineStart : match.index, end, attributes }]];
    });
}

/** Takes out what shows of the blocks and leaves their comments. */
function replacing({ body }: Form, blocks: readonly Block[]): Slot | undefined {
  const [block] = blocks;
  if (!block) return undefined;
  const comments = commentsOf(body);
  const tidy = blocks.map(({ start, end }): Splice => {
    const kept = comments.filter((comment) => comment.start >= start && comment.start < end);
    const text = kept.map((comment) => body.slice(comment.start, comment.end)).join(' ');
    return { start, end, text: text.replaceAll('\r\n', '\n') };
  });
  return { start: block.end, end: block.end, attributes: ASKED, tidy };
}

/** A question of its own, with the place for its answer: `**Issue:** #`. */
const BOLD_FIELD = /^\*\*[^*]{1,40}:\*\* \S{0,20}$/;

/** The comments and instructions that open a section, up to its boxes, tables and examples. */
function introOf(form: Form, section: Section): Block[] {
  const { blocks } = section;
  const next = form.sections[form.sections.indexOf(section) + 1];
  const stop = blocks.findIndex((block, index) => {
    if (block.kind === 'comment') {
      if (section.opener?.kind === 'comment') return true;
      // Some templates put the comment above its heading.
      return (
        index === blocks.length - 1 &&
        next?.meaning !== undefined &&
        next.meaning !== section.meaning &&
        requestOf(block.text) === next.meaning
      );
    }
    if (block.kind !== 'text' || isEmptyReference(block.text, form.isKnown(block))) return true;
    if (BOLD_FIELD.test(block.text)) return true;
    const introducesMore = blocks[index + 1]?.kind === 'task' || /[:：]$/.test(block.text);
    return introducesMore && !isRequest(block.text);
  });
  return stop === -1 ? blocks : blocks.slice(0, stop);
}

/** The intro, and the prose that goes on below an empty reference or in a list of samples. */
function leadOf(form: Form, blocks: readonly Block[], intro: readonly Block[]): Block[] {
  const rest = blocks.slice(intro.length);
  const stop = rest.findIndex(({ kind, text }, index) => {
    if (kind !== 'text')
      return kind !== 'comment' || !isEmptyReference(rest[index + 1]?.text ?? '', true);
    return BOLD_FIELD.test(text) || rest[index + 1]?.kind === 'task';
  });
  const more = stop === -1 ? rest : rest.slice(0, stop);
  return [...intro, ...more.filter((block) => form.isKnown(block))];
}

function fillersIn(form: Form, blocks: readonly Block[]): Block[] {
  return blocks.filter((block) => {
    const known = form.isKnown(block);
    if (block.kind !== 'text' || isEmptyReference(block.text, known)) return false;
    return known
      ? isStandIn(block.text, true) || hasBlank(block.text)
      : !form.origin && isStandIn(block.text, false);
  });
}

/** Takes out the template's bare bullets, which show as dots in a section that nothing fills. */
function withoutBareBullets(form: Form): Splice[] {
  return form.sections
    .flatMap(({ blocks }) => blocks)
    .filter(
      (block) =>
        /^(?:[-*+]|\d\.)$/.test(form.body.slice(block.start, block.end).trim()) &&
        form.isKnown(block),
    )
    .map(({ start, end }) => ({ start, end, text: '' }));
}

/** Where text goes in a section that nobody has answered. */
export function sectionSlot(form: Form, section: Section, part?: PartName): Slot | undefined {
  const { opener, blocks } = section;
  // A fence to write in, such as ```release-note, is read by a bot and cannot hold markers.
  if (blocks.some(({ start, end }) => /^\s*`{3,} ?release-note/.test(form.body.slice(start, end))))
    return undefined;
  const intro = introOf(form, section);
  const lead = leadOf(form, blocks, intro);
  const fillers = fillersIn(form, lead);
  // "Yes / No" is the answer, and what pr-ship adds is the detail.
  const isDetail = part === 'breaking' || part === 'issues';
  const last = isDetail ? blocks.findLast(({ kind }) => kind !== 'furniture') : intro.at(-1);
  const end = (last ?? opener)?.end ?? 0;
  const slot: Slot = replacing(form, fillers) ?? {
    start: end,
    end,
    attributes: part === 'issues' ? {} : ASKED,
  };
  const prompts = promptsIn(form, blocks, part).filter(
    (block) => lead.includes(block) && !fillers.includes(block),
  );
  const label =
    opener?.kind === 'comment' && part !== 'summary' && part !== 'issues' ? '' : undefined;
  return {
    ...slot,
    attributes: { ...slot.attributes, label },
    tidy: [
      ...commentedOut(form, prompts),
      ...(slot.tidy ?? []),
      ...(part === 'summary' ? withoutBareBullets(form) : []),
    ],
  };
}

/** For a template with no section for the summary: where a line asks for it, or on top. */
export function topSlot(form: Form): Slot {
  const blocks = form.sections[0]?.blocks ?? [];
  const later = form.sections
    .slice(1)
    .flatMap((section) => (section.meaning ? [] : section.blocks));
  const prompts = [
    ...fillersIn(form, blocks).filter(({ text }) => /summar|descri/i.test(text)),
    ...fillersIn(form, later).filter(({ text }) => requestOf(text) === 'summary'),
  ].slice(0, 1);
  const frontMatter = blocks.find(({ kind, text }) => kind === 'furniture' && text === '');
  const request = blocks.find(
    (block) =>
      block.kind === 'text' && form.isKnown(block) && NARRATIVE.includes(requestOf(block.text)),
  );
  const start = (request ?? frontMatter)?.end ?? 0;
  const slot: Slot = replacing(form, prompts) ?? {
    start,
    end: start,
    attributes: ASKED,
  };
  const answered = commentedOut(form, strayPrompts(form, blocks));
  return { ...slot, tidy: [...answered, ...(slot.tidy ?? []), ...withoutBareBullets(form)] };
}

/** An empty `Fixes #`, wherever it stands. */
export function emptyReferenceSlot(form: Form): Slot | undefined {
  if (form.isFree) return undefined;
  const isEmpty = (block: Block): boolean =>
    block.kind === 'text' && isEmptyReference(block.text, form.isKnown(block));
  const homes = form.sections.filter(({ blocks }) => blocks.some(isEmpty));
  const slot = replacing(
    form,
    homes.flatMap(({ blocks }) => blocks.filter(isEmpty)),
  );
  // The prompts of other sections are left to the parts that go there.
  const prompts = homes.flatMap(({ opener, meaning, blocks }) => {
    if (!opener || (meaning && meaning !== 'issues')) return [];
    const own = meaning ? promptsIn(form, blocks, 'issues') : [];
    const stray = strayPrompts(form, blocks);
    return blocks.filter((block) => own.includes(block) || stray.includes(block));
  });
  return slot && { ...slot, tidy: [...commentedOut(form, prompts), ...(slot.tidy ?? [])] };
}

const FIELD = /^(\|[^|]{1,40}\| *|(?:[-*] )?[^:|]{1,40}:(?:\*\*)? +)([^|<]*?) *(?:\|\s*|<!--.*)?$/s;

/** The value of a template's row or line for issues, as in `Issue Number: N/A`. */
export function issueFieldSlot(form: Form): Slot | undefined {
  const all = form.sections.flatMap(({ blocks }) => blocks);
  for (const [index, block] of all.entries()) {
    const isHeaderRow = /^\|[ :]*-[-|: ]*$/.test(all[index + 1]?.text ?? '');
    if (!['text', 'table'].includes(block.kind) || !form.isKnown(block) || block.text.length > 200)
      continue;
    const [, label, value = ''] = FIELD.exec(form.body.slice(block.start, block.end)) ?? [];
    if (!label || isHeaderRow || meaningOf(label, form.settings) !== 'issues') continue;
    const isSample = block.kind === 'table' && /#|\b(?:issue|ticket)/i.test(value);
    if (!isSample && !isStandIn(value, true) && !isEmptyReference(value, true)) continue;
    const start = block.start + label.length;
    return { start, end: start + value.length, attributes: { inline: '' } };
  }
  return undefined;
}
