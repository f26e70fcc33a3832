import { type Block, blocksOf } from './blocks.js';
import { readMarkers } from './markers.js';
import { saysSomething } from './ownership.js';
import { type FormConfig, isTodo, type PartName, TITLES, WITHIN_ROLLOUT } from './parts.js';
import { Form } from './template/form.js';
import { plainWords } from './template/meaning.js';

export interface RequiredSections {
  readonly body: { readonly required: readonly string[] };
}

interface BodySection {
  /** As it was typed, without the `#` or `**` around it. */
  readonly heading: string;
  readonly meaning?: PartName;
  /** It, or a section under it, holds more than the template's own text, comments, a TODO and empty boxes. */
  readonly filled: boolean;
}

function fills(block: Block): boolean {
  if (block.kind === 'task') return /\[x\]/i.test(block.text);
  if (isTodo(block.text)) return false;
  if (block.kind !== 'region') return saysSomething(block);
  return block.text.split('\n').some((line) => /\S/.test(line) && !line.startsWith('- [ ]'));
}

function broadly(meaning: PartName | undefined): PartName | undefined {
  if (meaning && WITHIN_ROLLOUT.includes(meaning)) return 'rollout';
  return meaning === 'changes' ? 'summary' : meaning;
}

/** The sections under headings and bold lines, in order. What pr-ship wrote fills a section too. */
export function readSections(
  body: string,
  config: FormConfig,
  templates: readonly string[] = [],
): BodySection[] {
  const { regions } = readMarkers(body);
  const form = new Form(body, regions, templates, config.describe);
  const answers = (block: Block): boolean =>
    fills(block) && (block.kind === 'task' || !form.isKnown(block));
  const headed = form.sections.flatMap((section) => {
    const { opener, meaning, nested } = section;
    if (opener?.kind !== 'heading') return [];
    return {
      heading: opener.text.replace(/[:：]$/, ''),
      meaning: broadly(meaning),
      filled: [section, ...nested].some(({ blocks }) => blocks.some(answers)),
    };
  });
  // Text that was supplied for a part is that part, whichever heading it stands under.
  const supplied = regions
    .filter(
      ({ attributes, content }) =>
        attributes.supplied !== undefined && blocksOf(content, []).some(fills),
    )
    .map(({ part }) => ({ heading: TITLES[part], meaning: broadly(part), filled: true }));
  return [...headed, ...supplied];
}

/** Those that a name in `body.required` stands for: by their heading, or else by their meaning. */
export function sectionsCalled(name: string, sections: readonly BodySection[]): BodySection[] {
  const byHeading = sections.filter(({ heading }) => plainWords(heading) === plainWords(name));
  return byHeading.length > 0 ? byHeading : sections.filter(({ meaning }) => meaning === name);
}
