import { isCourtesy, sentencesOf, wordCount } from '../../../conventions/english.js';
import { outlineOf, type Section } from '../../../markdown/outline.js';
import { isRequest, meaningOf } from '../../../markdown/template/meaning.js';
import { textsWithin } from '../../../support/bounded.js';

const SETTINGS = { sections: {} };
const LONGEST_ISSUE = 20_000;
const LONGEST_REASON = 400;
const FEWEST_WORDS = 6;
/** A list, a quotation, a picture or HTML does not stand as a sentence. */
const NO_PROSE = /^(?:[-*+>|<]|\d+[.)] |!\[)/;
/** Headings of issue forms under which the wish or the fault is told. */
const TELLS = /\b(?:bug|happen\w*|actual|problem|feature|use case)\b/i;

function paragraphsOf({ blocks }: Section, body: string): string[] {
  const lines = blocks.map(({ kind, text, start }, index) => {
    const isApart = /\n\s*\n/.test(body.slice(blocks[index - 1]?.end ?? start, start));
    return kind === 'text' && !NO_PROSE.test(text) ? `${isApart ? '\n' : ' '}${text}` : '\n';
  });
  return lines.join('').split('\n');
}

function reasonIn(paragraph: string): string | undefined {
  const sentences = sentencesOf(paragraph.trim()).filter((one) => !isCourtesy(one));
  const fitting = textsWithin(LONGEST_REASON, sentences);
  // What a colon announces is not quoted with it.
  const text = fitting.filter((one, index) => index === 0 || !one.endsWith(':')).join(' ');
  return wordCount(text) >= FEWEST_WORDS && !isRequest(text) ? text.replace(/:$/, ' …') : undefined;
}

/** The first sentences in which an issue's author says what is wrong or wanted. */
export function reasonOfIssue(text: string): string | undefined {
  const body = text.slice(0, LONGEST_ISSUE);
  const tells = ({ opener }: Section): boolean => {
    if (!opener) return true;
    const meaning = meaningOf(opener.text, SETTINGS);
    const isSteps = /reproduc|expect|solution|version/i.test(opener.text);
    return !isSteps && (meaning === 'why' || meaning === 'summary' || TELLS.test(opener.text));
  };
  return outlineOf(body, [], SETTINGS)
    .filter(tells)
    .flatMap((section) => paragraphsOf(section, body))
    .map(reasonIn)
    .find(Boolean);
}
