import { type Block, blocksOf, LABEL_LEVEL } from './blocks.js';
import type { Enclosure } from './markers.js';
import type { FormSettings, PartName } from './parts.js';
import { meaningOf, requestOf } from './template/meaning.js';

export interface Section {
  /** A heading, or a comment that asks for something. Absent for the text above the first. */
  readonly opener?: Block;
  readonly meaning?: PartName;
  /** Up to the next opener. */
  readonly blocks: Block[];
  /** The sections under deeper headings, at any depth. */
  readonly nested: Section[];
}

/** A label that means nothing to us, such as `Before:`, is part of the text around it. */
function demoted(block: Block, body: string, settings: FormSettings): Block {
  if (block.level !== LABEL_LEVEL || meaningOf(block.text, settings)) return block;
  const raw = body.slice(block.start, block.end).trim();
  return /^[*_<]/.test(raw) && !/^\* /.test(raw) ? block : { ...block, kind: 'text', text: raw };
}

/** A heading that says nothing itself is explained by the comment under it. */
function headingMeaning(
  heading: Block,
  next: Block | undefined,
  settings: FormSettings,
): PartName | undefined {
  const meaning = meaningOf(heading.text, settings);
  if (meaning) return meaning === 'none' ? undefined : meaning;
  return next?.kind === 'comment' ? requestOf(next.text) : undefined;
}

/** Splits a body at its headings, and above the first heading at comments that ask for something. */
export function outlineOf(
  body: string,
  regions: readonly Enclosure[],
  settings: FormSettings,
): Section[] {
  const blocks = blocksOf(body, regions).map((block) => demoted(block, body, settings));
  let current: Section = { blocks: [], nested: [] };
  const sections = [current];
  let parents: Section[] = [];
  for (const [index, block] of blocks.entries()) {
    const request =
      block.kind === 'comment' && parents.length === 0 ? requestOf(block.text) : undefined;
    if (block.kind !== 'heading' && !request) {
      current.blocks.push(block);
      continue;
    }
    const meaning = request ?? headingMeaning(block, blocks[index + 1], settings);
    current = { opener: block, meaning, blocks: [], nested: [] };
    sections.push(current);
    if (request) continue;
    parents = parents.filter(({ opener }) => (opener?.level ?? 0) < (block.level ?? 0));
    for (const parent of parents) parent.nested.push(current);
    parents.push(current);
  }
  return sections;
}
