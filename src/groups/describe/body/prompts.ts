// A template's instructions, once they are answered, become comments: out of the reviewer's way, but kept.

import type { Block } from '../../../markdown/blocks.js';
import type { PartName } from '../../../markdown/parts.js';
import type { Form } from '../../../markdown/template/form.js';
import { isRequest, meaningOf, requestOf } from '../../../markdown/template/meaning.js';
import { anyPhrase } from '../../../markdown/template/phrases.js';
import { isEmptyReference, isStandIn } from '../../../markdown/template/placeholders.js';
import type { Splice } from './splice.js';

export const NARRATIVE: readonly (string | undefined)[] = ['summary', 'changes', 'why'];
const EXAMPLE = /^(?:[-*>] )?(?:ex|e\.g|(?:for )?example|por e[jx]emplo|例|예시?)[.:)：]/i;
const RULE = /\b(?:must|should|never|do not|don't|make sure|ensure|before)\b/i;
const LINK_OR_MARKUP = /\]\(|\]\[|https?:|<!--|-->|\{\{/;
const ITEM = /^(?:[-*+]|\d+[.)]) /;
const LEADS_ON = /[:：]$/;
/** A line that only names what is wanted, as "A few sentences about…" does. */
const NAMES_THE_ANSWER = new RegExp(
  String.raw`^\W*${anyPhrase(`a few, one/two (or) (two) sentence(s), info/information/details about/on,
    delete/remove this text/line, in {1,3} describe/explain`).replaceAll(' ', ',? ')}`,
  'i',
);
/** A line such as `Version:`, which waits for an answer of its own. */
const FIELD = /^[^\n]{1,40}[:：]\W{0,3}$/;

/** Whether writing the part does what a line of the template's prose asks. */
function isAnsweredBy(part: PartName | undefined, text: string, form: Form): boolean {
  const request = requestOf(text);
  const isNear = (topic: string | undefined): boolean =>
    (part !== undefined && topic === part) ||
    (NARRATIVE.includes(part) && NARRATIVE.includes(topic));
  // Issues are linked wherever the summary stands.
  if (request) return isNear(request) || (request === 'issues' && NARRATIVE.includes(part));
  if (EXAMPLE.test(text) || NAMES_THE_ANSWER.test(text)) return true;
  if (/^\W*(?:please )?(?:list|describe|explain) /i.test(text)) return true;
  // A rule asks for nothing, whatever it mentions.
  if (RULE.test(text)) return false;
  return isNear(meaningOf(text, form.settings)) || (isRequest(text) && !FIELD.test(text));
}

function canHide(form: Form, block: Block): boolean {
  return (
    block.kind === 'text' &&
    form.isKnown(block) &&
    !isEmptyReference(block.text, true) &&
    !LINK_OR_MARKUP.test(form.body.slice(block.start, block.end))
  );
}

/** The prompts among the blocks that the part answers, each with the list that spells it out. */
export function promptsIn(form: Form, blocks: readonly Block[], part?: PartName): Block[] {
  // The items of a list go or stay with the line that leads into it.
  let listGoes: boolean | undefined;
  return blocks.filter((block, index) => {
    if (listGoes !== undefined && ITEM.test(block.text)) return listGoes && canHide(form, block);
    const leadsOn = LEADS_ON.test(block.text);
    const next = blocks[index + 1]?.kind;
    // Boxes, tables and code stay, and so do the words that introduce them.
    const introduces = leadsOn && (next === 'task' || next === 'table' || next === 'code');
    const isPrompt = canHide(form, block) && !introduces && isAnsweredBy(part, block.text, form);
    listGoes = leadsOn && block.kind === 'text' ? isPrompt : undefined;
    return isPrompt;
  });
}

/** Outside a part's own section: the lines that ask in so many words for a description or a link. */
export function strayPrompts(form: Form, blocks: readonly Block[]): Block[] {
  return promptsIn(form, blocks, 'summary').filter(
    ({ text }) =>
      [...NARRATIVE, 'issues'].includes(requestOf(text) ?? '') && !isStandIn(text, true),
  );
}

/** Lines that follow one another share a comment. */
export function commentedOut({ body }: Form, prompts: readonly Block[]): Splice[] {
  const touches = (above?: Block, below?: Block): boolean =>
    above !== undefined &&
    below !== undefined &&
    /^\r?\n$/.test(body.slice(above.end, below.start));
  return prompts.flatMap((block, index) => {
    const { start, end } = block;
    return [
      ...(touches(prompts[index - 1], block) ? [] : [{ start, end: start, text: '<!--\n' }]),
      ...(touches(block, prompts[index + 1]) ? [] : [{ start: end, end, text: '\n-->' }]),
    ];
  });
}
