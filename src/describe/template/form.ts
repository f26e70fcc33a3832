import type { Block } from '../body/blocks.js';
import type { Region } from '../body/markers.js';
import { outlineOf, type Section } from '../body/outline.js';
import { saysSomething } from '../body/ownership.js';
import type { PartName } from '../parts.js';
import type { DescribeSettings } from '../settings.js';
import { type Meaning, requestOf } from './meaning.js';
import { type Origin, originOf } from './origin.js';

const INSTRUCTION = /^\W*(?:please|briefly|describe|explain|summari[sz]e|provide)\b/i;

/** A body seen as a form: which sections ask for what, and which the author has answered. */
export class Form {
  readonly body: string;
  readonly sections: readonly Section[];
  readonly origin: Origin | undefined;
  readonly settings: DescribeSettings;

  constructor(
    body: string,
    regions: readonly Region[],
    templates: readonly string[],
    settings: DescribeSettings,
  ) {
    this.body = body;
    this.settings = settings;
    this.sections = outlineOf(body, regions, settings);
    this.origin = originOf(body, templates);
  }

  isKnown(block: Block): boolean {
    return this.origin?.has(block) ?? false;
  }

  /** The section that a part belongs in. */
  sectionFor(part: PartName): Section | undefined {
    return homeOf(part, this.sections);
  }

  /** The template has a section for the part, and the author took it out. */
  dropped(part: PartName): boolean {
    if (!this.origin || this.sectionFor(part)) return false;
    const home = homeOf(part, outlineOf(this.origin.text, [], this.settings));
    return home?.opener?.kind === 'heading';
  }

  isAnswered(section: Section): boolean {
    const own = [
      section,
      ...section.nested.filter(({ meaning }) => !meaning || meaning === section.meaning),
    ];
    return own.some(({ blocks }) => blocks.some((block) => this.isAuthors(block)));
  }

  /** The author has described the change: in its section, or anywhere that asks for nothing else. */
  isDescribed(): boolean {
    const home = this.sectionFor('summary');
    if (home) return this.isAnswered(home) || this.hasProse(this.sections.slice(0, 1));
    const open = this.sections.filter(
      ({ meaning, opener }) => !meaning || opener?.kind === 'comment',
    );
    if (this.origin) return this.dropped('summary') || this.hasProse(open);
    return this.sections.some(
      ({ opener, blocks }) =>
        opener?.kind === 'heading' || blocks.some(({ kind }) => kind !== 'comment'),
    );
  }

  private hasProse(sections: readonly Section[]): boolean {
    // "Closes #12" alone describes nothing.
    const isProse = (block: Block): boolean =>
      block.kind === 'text' &&
      this.isAuthors(block) &&
      !/^[\W_]*(?:\w+\W+){0,3}\S*[#/-]\d+\W*$/.test(block.text.slice(0, 200));
    return sections.some(({ blocks }) => blocks.some(isProse));
  }

  private isAuthors(block: Block): boolean {
    if (!saysSomething(block) || this.isKnown(block)) return false;
    // The owner's default template is not at hand, but its instructions give themselves away.
    return this.origin !== undefined || !INSTRUCTION.test(block.text) || !requestOf(block.text);
  }
}

/** Boxes to tick, with no call for words. */
function isChecklist({ blocks }: Section): boolean {
  return blocks[0]?.kind === 'task';
}

/** Headings before comments, and a specific subsection before the heading that only groups it. */
function first(sections: readonly Section[], ...meanings: Meaning[]): Section | undefined {
  const fitting = sections.filter(({ meaning }) => meaning && meanings.includes(meaning));
  const leaves = fitting.filter(
    ({ blocks, nested }) => blocks.length > 0 || !nested.some((inner) => fitting.includes(inner)),
  );
  return leaves.find(({ opener }) => opener?.kind === 'heading') ?? leaves[0];
}

function homeOf(part: PartName, sections: readonly Section[]): Section | undefined {
  const open = sections.filter((section) => !isChecklist(section));
  const headed = open.filter(({ opener }) => opener?.kind === 'heading');
  const [overview, details, why] = [
    first(headed, 'summary'),
    first(headed, 'changes'),
    first(open, 'why'),
  ];
  // With "Description" and "Changes" but no "Why", the first is where authors give the reason.
  const split = overview && details && !why && !overview.nested.includes(details);
  if (part === 'why') return split ? overview : why;
  const changelog = headed.find(
    ({ meaning, opener }) => meaning === 'release-note' && /change ?log/i.test(opener?.text ?? ''),
  );
  const summary = split ? details : (first(open, 'summary', 'changes') ?? changelog);
  if (part === 'summary') return summary;
  return first(
    sections.filter((section) => section !== summary),
    part,
  );
}
