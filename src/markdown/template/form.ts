import { once } from '../../support/once.js';
import { type Block, LABEL_LEVEL } from '../blocks.js';
import type { Enclosure } from '../markers.js';
import { outlineOf, type Section } from '../outline.js';
import { saysSomething } from '../ownership.js';
import type { FormSettings, PartName } from '../parts.js';
import { type Origin, originOf } from './choose.js';
import { meaningOf, plainWords, requestOf } from './meaning.js';
import { anyPhrase } from './phrases.js';
import { isStandIn } from './placeholders.js';

const INSTRUCTIONS = anyPhrase(`describe/explain/summarise/summarize your/what/why/how,
  (please/briefly) please/briefly describe/explain/summarise/summarize/provide/include/link/list`);
const INSTRUCTION = new RegExp(String.raw`^\W*${INSTRUCTIONS}`, 'i');

/** A body seen as a form: which sections ask for what, and which the author has answered. */
export class Form {
  readonly sections: readonly Section[];
  readonly origin: Origin | undefined;
  /** Nothing suggests a template, so the headings are the author's and ask for nothing. */
  readonly isFree: boolean;
  private readonly original = once(() => outlineOf(this.origin?.text ?? '', [], this.settings));

  constructor(
    readonly body: string,
    regions: readonly Enclosure[],
    templates: readonly string[],
    readonly settings: FormSettings,
  ) {
    this.sections = outlineOf(body, regions, settings);
    this.origin = originOf(body, templates);
    const blocks = this.sections.flatMap(({ opener, blocks }) =>
      opener ? [opener, ...blocks] : blocks,
    );
    const isPrompt = (block: Block): boolean => block.kind === 'comment' || isInstruction(block);
    this.isFree =
      !this.origin && !blocks.some(isPrompt) && blocks.some((block) => this.isAuthors(block));
  }

  isKnown(block: Block): boolean {
    if (!this.origin?.has(block)) return false;
    // "N/A" is the template's only under the heading where the template has it. Elsewhere it is an answer.
    if (block.kind !== 'text' || !isStandIn(block.text, true) || isStandIn(block.text, false))
      return true;
    const heading = this.sections.find(({ blocks }) => blocks.includes(block))?.opener?.text;
    return this.original().some(
      ({ opener, blocks }) =>
        opener?.text === heading && blocks.some(({ text }) => text.includes(block.text)),
    );
  }

  /** The section that a part belongs in. */
  sectionFor(part: PartName): Section | undefined {
    return this.isFree ? undefined : homeOf(part, this.sections, this.settings);
  }

  /** The template has a section for the part, and the author took it out. */
  dropped(part: PartName): boolean {
    if (!this.origin || this.sectionFor(part)) return false;
    const home = homeOf(part, this.original(), this.settings);
    return home?.opener?.kind === 'heading';
  }

  /** The author has written in the section, or under headings of their own within it. */
  isAnswered(section: Section): boolean {
    const own = section.nested.filter(
      ({ meaning, opener }) =>
        !meaning || meaning === section.meaning || !(opener && this.isKnown(opener)),
    );
    return [section, ...own].some(({ blocks }) => blocks.some((block) => this.isAuthors(block)));
  }

  /** The author has described the change: in its section, or anywhere that asks for nothing else. */
  isDescribed(): boolean {
    const home = this.sectionFor('summary');
    if (home) return this.isAnswered(home) || this.hasProse(this.sections.slice(0, 1));
    const open = this.sections.filter((section) => !section.meaning || !isHeaded(section));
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
    if (this.isKnown(block) || !(block.kind === 'task' || saysSomething(block))) return false;
    return this.origin !== undefined || !isInstruction(block);
  }
}

/** The owner's default template is not at hand, but its instructions give themselves away. */
function isInstruction({ kind, text }: Block): boolean {
  return kind === 'text' && INSTRUCTION.test(text) && requestOf(text) !== undefined;
}

/** Boxes to tick, with no call for words. */
function isChecklist({ blocks }: Section): boolean {
  return blocks[0]?.kind === 'task';
}

/** The sections with one of the meanings, but not a bare heading that only groups such sections. */
function leavesOf(sections: readonly Section[], ...meanings: PartName[]): Section[] {
  const fitting = new Set(sections.filter(({ meaning }) => meaning && meanings.includes(meaning)));
  return [...fitting].filter(
    ({ blocks, nested }) => blocks.length > 0 || !nested.some((inner) => fitting.has(inner)),
  );
}

/** Headings come before comments. */
function first(sections: readonly Section[], ...meanings: PartName[]): Section | undefined {
  const leaves = leavesOf(sections, ...meanings);
  return leaves.find(isHeaded) ?? leaves[0];
}

/** Headings such as "Bug fixes" and "For new pages" group questions that may not apply. */
const CONDITIONAL = new RegExp(`^${anyPhrase('for, if, only, new feature(s), bug-fix(es)')}`);

function isHeaded({ opener }: Section): boolean {
  return opener?.kind === 'heading';
}

function summaryIn(sections: readonly Section[]): Section | undefined {
  const open = sections.filter((section) => !isChecklist(section));
  const fitting = leavesOf(open, 'summary', 'changes');
  return (
    fitting.find((section) => isHeaded(section) && section.meaning === 'summary') ??
    first(fitting, 'summary', 'changes') ??
    open.find(
      ({ meaning, opener }) =>
        meaning === 'release-note' && /change ?log/i.test(opener?.text ?? ''),
    )
  );
}

/** Under "Dependencies", some templates ask for other pull requests. */
const OTHER_WORK = /\b(?:PRs|pull requests|(?:other|another) (?:PR|pull)|depends? on|blocked)\b/i;

/** The sections that may not apply, or whose words mean something else where they stand. */
function doubtfulIn(all: readonly Section[], settings: FormSettings): Set<Section> {
  const doubtful = all.filter(isHeaded).flatMap((section) => {
    const { opener, meaning, nested, blocks } = section;
    const heading = opener?.text ?? '';
    if (CONDITIONAL.test(plainWords(heading))) return nested;
    const own = meaningOf(heading, settings);
    // "Purpose:" under "AI disclosure" is a field of that section.
    if (own === 'none' && opener?.level !== 1)
      return nested.filter((inner) => inner.opener?.level === LABEL_LEVEL);
    const isGuessed = meaning === 'dependencies' && !Object.hasOwn(settings.sections, heading);
    return isGuessed && blocks.some(({ text }) => OTHER_WORK.test(text)) ? [section] : [];
  });
  return new Set(doubtful);
}

function homeOf(
  part: PartName,
  all: readonly Section[],
  settings: FormSettings,
): Section | undefined {
  const doubtful = doubtfulIn(all, settings);
  const sections = all.filter((section) => !doubtful.has(section));
  const summary = summaryIn(sections);
  if (part === 'summary') return summary;
  const rest = sections.filter(
    (section) => section !== summary && !(summary && section.nested.includes(summary)),
  );
  if (part !== 'changes') return first(rest, part);
  // A list of changes is not an answer to "How?", nor wanted twice.
  // Nearly any comment mentions "the change", so the heading itself has to ask for the list.
  const asks = (section: Section): boolean =>
    isHeaded(section) && meaningOf(section.opener?.text ?? '', settings) === part;
  const list = first(
    rest.filter((section) => asks(section) && !isChecklist(section)),
    part,
  );
  return summary?.meaning === 'summary' && !/^how\b/.test(plainWords(list?.opener?.text ?? ''))
    ? list
    : undefined;
}
