// A model's answer is parsed, and only its words and code are written out again. Whatever else
// Markdown can do, such as a link, an image, HTML or a marker, has no way through.

import MarkdownIt, { type Token } from 'markdown-it';
import { ISSUE } from '../../../conventions/issues.js';
import { codeSpan } from '../../../markdown/escape.js';
import { isName, knownIn, TOKEN } from './names.js';

const LONGEST_ANSWER = 8000;
const LONGEST_SUMMARY = 1500;

interface Piece {
  readonly text: string;
  readonly isCode: boolean;
}

type Sentence = readonly Piece[];

interface Block {
  readonly isItem: boolean;
  readonly sentences: readonly Sentence[];
}

const parser = new MarkdownIt({ html: true });

/** Some servers leave a model's reasoning in its answer. */
const REASONING = /^[\s\S]*<\/think(?:ing)?>|^\s*<think(?:ing)?>[\s\S]*/;
const WHOLLY_FENCED = /^```(?:markdown|md|text)?\n((?:(?!```)[\s\S])*)\n```$/;
const SENTENCE_END = /(?<=[.!?]["')]?)(?<!\b(?:e\.g|i\.e|vs|etc)\.) |(?<=[。！？])/;
/** What GitHub or a bot would act on, in code too: a squash commit's message has no code. */
const ACTS = new RegExp(
  String.raw`${ISSUE}|\w://|\bwww\.|^/[a-z]|\bBREAKING[ -]CHANGE:|\brelease-as:|\[(?:skip|no) |skip\]|pr-ship:`,
  'i',
);

/** Bare names become code, so that they are checked, and neither link nor mention. */
function piecesOfText(text: string): Piece[] {
  const pieces: Piece[] = [];
  let position = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (!isName(token)) continue;
    pieces.push(
      { text: text.slice(position, index), isCode: false },
      { text: token, isCode: true },
    );
    position = index + token.length;
  }
  return [...pieces, { text: text.slice(position), isCode: false }];
}

/** Text is joined across emphasis and tags first, which could otherwise split a name or a keyword. */
function runsOf(tokens: readonly Token[]): Piece[] {
  const runs: Piece[] = [];
  for (const { type, content } of tokens) {
    const words = type.endsWith('break') ? ' ' : type === 'text' ? content : '';
    if (type === 'code_inline') runs.push({ text: content, isCode: true });
    else {
      const before = runs.at(-1)?.isCode === false ? runs.pop()?.text : '';
      runs.push({ text: `${before}${words}`, isCode: false });
    }
  }
  return runs.map((run) => ({
    ...run,
    text: run.text.replace(/\s+/g, ' ').replace(/[\p{Cc}\p{Cf}]/gu, ''),
  }));
}

function sentencesOf(tokens: readonly Token[]): Sentence[] {
  const sentences: Piece[][] = [[]];
  for (const run of runsOf(tokens)) {
    if (run.isCode) sentences.at(-1)?.push(run);
    for (const [index, text] of run.isCode ? [] : run.text.split(SENTENCE_END).entries()) {
      if (index > 0) sentences.push([]);
      sentences.at(-1)?.push(...piecesOfText(text));
    }
  }
  return sentences;
}

/** Paragraphs and list items. Headings, tables, code blocks and HTML are no part of a summary. */
function blocksOf(answer: string): Block[] {
  const text = answer.replace(REASONING, '').trim().replace(WHOLLY_FENCED, '$1');
  if (text.length > LONGEST_ANSWER) return [];
  const tokens = parser.parse(text, {});
  return tokens.flatMap(({ type }, index): Block | [] => {
    if (type !== 'paragraph_open') return [];
    const isItem = tokens[index - 1]?.type === 'list_item_open';
    return { isItem, sentences: sentencesOf(tokens[index + 1]?.children ?? []) };
  });
}

/** Entities, since a placeholder may put the summary inside HTML, where a backslash escapes nothing. */
function inert(text: string): string {
  return text
    .replace(/[&<>\\`*_[\]|~$]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/@/g, '@&#8203;');
}

function writePiece({ text, isCode }: Piece): string {
  if (!isCode) return inert(text);
  return /<|(?<!\w)@/.test(text) ? `<code>${inert(text)}</code>` : codeSpan(text);
}

function writeBlock(sentences: readonly string[], isItem: boolean): string {
  const line = sentences
    .join(' ')
    .replace(/^[#=+-]|(?<=^\d+)[.)](?= |$)/, (sign) => `&#${sign.charCodeAt(0)};`);
  return isItem ? `- ${line}` : line;
}

/** The sentences of an answer that name only what is in `shown`, as harmless Markdown. */
export function summaryFrom(answer: string, shown: string): string {
  const isKnown = knownIn(shown);
  const said = new Set<string>();
  let room = LONGEST_SUMMARY;
  const keep = (sentence: Sentence): string[] => {
    const words = sentence
      .map(({ text }) => text)
      .join('')
      .trim();
    // A line that ends in a colon leads up to something that may be gone.
    if (!/\p{L}/u.test(words) || /[:：]$/.test(words) || ACTS.test(words) || said.has(words))
      return [];
    if (!sentence.every(({ text, isCode }) => !isCode || isKnown(text))) return [];
    said.add(words);
    room -= words.length;
    return room < 0 ? [] : [sentence.map(writePiece).join('').trim()];
  };
  return blocksOf(answer)
    .map(({ isItem, sentences }) => ({ isItem, kept: sentences.flatMap(keep) }))
    .filter(({ kept }) => kept.length > 0)
    .map(({ isItem, kept }, index, all) => {
      const gap = isItem && all[index - 1]?.isItem ? '\n' : '\n\n';
      return gap + writeBlock(kept, isItem);
    })
    .join('')
    .trim();
}
