// Whether a body declares a breaking change. Most bodies that hold the word deny one, or only ask.

import { BREAKING_FOOTER } from '../../conventions/commits/message.js';
import type { Block } from '../../markdown/blocks.js';
import type { Section } from '../../markdown/outline.js';
import { humanText, saysSomething } from '../../markdown/ownership.js';
import { Form } from '../../markdown/template/form.js';
import { plainWords } from '../../markdown/template/meaning.js';
import { anyPhrase } from '../../markdown/template/phrases.js';

const TICKED = /^\W*(?:\d+\W+)?\[x\]\s*(.*)/i;
/** All that a box says, apart from an explanation after it. */
const BREAKING_BOX =
  /^(?:this (?:\w+ ){0,2}(?:is|has|contains|includes|introduces) (?:an? )?)?breaking(?: changes?)?$/;
const EXPLANATION = /(?<=\w\W{0,3})(?:[(:]| [-–—] )(?!\W*(?:no|none|n\/a)\W*$).*/i;
const NAMES_A_BREAK = /^breaking(?: changes?)?$/;
const DENIAL = new RegExp(
  anyPhrase(`^no$, ^none, ^nope, ^nothing, ^nil, ^n a, ^na$, ^not applicable, ^todo, ^tbd, ^unchanged,
    ^there is/are no/none, ^no (known) change(s), no/not/non/t/without/nothing break*,
    no/not/t/without {1,3} break*, additive, is/are/remain(s)/stay(s)/fully compatible,
    ^backward(s) compatible, is/are/remain(s)/stay(s)/fully backward(s) compatible`),
);

/** Whether the first sentence says that nothing breaks. */
function denies(text: string): boolean {
  return DENIAL.test(plainWords(text.split(/[.;,] /, 1)[0] ?? ''));
}

function ticked(line: string): string {
  return plainWords(TICKED.exec(line)?.[1]?.replace(EXPLANATION, '') ?? '');
}

function isFooter({ kind, text }: Block): boolean {
  const plain = text.replace(/[*_]/g, '');
  if (kind !== 'text' || !BREAKING_FOOTER.test(plain)) return false;
  return !denies(plain.replace(BREAKING_FOOTER, ''));
}

/** A question needs a yes. Under a plain heading, any answer will do but a denial. */
function isAffirmed({ opener, meaning, blocks }: Section, form: Form): boolean {
  if (meaning !== 'breaking' || !/breaking/i.test(opener?.text ?? '')) return false;
  // Some templates put their boxes in a fence.
  const lines = blocks.flatMap(({ kind, text }) => (kind === 'comment' ? [] : text.split('\n')));
  if (lines.some((line) => /^yes\b/.test(ticked(line)))) return true;
  const answer = blocks.find((block) => saysSomething(block) && !form.isKnown(block));
  const words = plainWords(answer?.text ?? '');
  const isHeading = NAMES_A_BREAK.test(plainWords(opener?.text ?? ''));
  // Only English denials are known, so another language proves nothing.
  return /^yes\b/.test(words) || (isHeading && /[a-z] /.test(words) && !denies(answer?.text ?? ''));
}

/** What pr-ship wrote is left out, since it only repeats the commits. */
export function declaresBreak(body: string, templates: readonly string[]): boolean {
  const form = new Form(humanText(body), [], templates, { sections: {} });
  const declares = (block: Block): boolean =>
    block.kind === 'task'
      ? BREAKING_BOX.test(ticked(block.text))
      : isFooter(block) && !form.isKnown(block);
  return form.sections.some(
    (section) => section.blocks.some(declares) || isAffirmed(section, form),
  );
}
