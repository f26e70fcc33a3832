// What one line has become, in as few characters as still make sense.

import { type Token, tokensOf } from '../../../../support/code-words.js';
import { editDistance } from '../../../../support/nearest.js';

export interface Swap {
  readonly before: string;
  readonly after: string;
}

export interface LineEdit {
  /** The tokens that differ, by which the same edit is known on other lines. */
  readonly core: Swap;
  /** The same with enough around it to be read alone. Absent if that is too long. */
  readonly shown?: Swap;
  /** The constant, variable or key of which `shown` is the whole value. */
  readonly name?: string;
}

const LONGEST = 90;
const CONTEXT = 16;
const LONGEST_ASSIGNMENT = 300;
const ASSIGNMENT =
  /^(?:- )?(?:[\w<>[\]?]+ +){0,5}["']?(?<name>[A-Za-z_$@][\w$.-]*)["']?(?:: [\w&'<>[\]| ]+(?= = ))? *(?::?=(?![=>])|:(?= )|=>) *(?<value>\S.*?)[,;]?$/;
const STATEMENT = /^(?:if|elif|else|for|while|return|case|when|assert|raise|throw)\b/;
const ELEMENT = /^<(?<name>[\w.-]+)>(?<value>[^<>]+)<\/\k<name>>$/;

function fits({ before, after }: Swap): boolean {
  return Math.max(before.length, after.length) <= LONGEST;
}

/** Whether a piece of code closes what it opens, and does not go on in the next line. */
export function isWhole(value: string): boolean {
  const signs = tokensOf(value).map(({ text }) => text);
  const times = (brackets: string): number => signs.filter((one) => brackets.includes(one)).length;
  return times('([{') === times(')]}') && !/(?:[+\\|&>=]|\bdo)$/.test(value);
}

function assignmentIn(line: string): { name: string; value: string } | undefined {
  if (line.length > LONGEST_ASSIGNMENT || STATEMENT.test(line)) return undefined;
  const code = line.replace(/\s+(?:\/\/|#) [^"']*$/, '');
  const { name, value } = (ELEMENT.exec(code) ?? ASSIGNMENT.exec(code))?.groups ?? {};
  return name && value && isWhole(value) ? { name, value } : undefined;
}

/** How many items two lists share at their starts, and then at their ends. */
function sharedEnds<Item>(a: ArrayLike<Item>, b: ArrayLike<Item>): [start: number, end: number] {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && a[start] === b[start]) start++;
  while (start + end < most && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [start, end];
}

/** One token for another, however often the line has it, or else all from the first difference to the last. */
function coreOf({ before, after }: Swap): Swap {
  const [old, now] = [tokensOf(before), tokensOf(after)];
  const [oldTexts, texts] = [old.map(({ text }) => text), now.map(({ text }) => text)];
  const differing = oldTexts.flatMap((text, index) =>
    text === texts[index] ? [] : [{ before: text, after: texts[index] ?? '' }],
  );
  const [first] = differing;
  const isSame = (one: Swap): boolean => one.before === first?.before && one.after === first.after;
  if (first && old.length === now.length && differing.every(isSame)) return first;
  const [start, end] = sharedEnds(oldTexts, texts);
  const middle = (line: string, tokens: readonly Token[]): string => {
    const own = tokens.slice(start, tokens.length - end);
    // An item of a list has its comma on either side.
    return line.slice(own[0]?.start ?? 0, own.at(-1)?.end ?? 0).replace(/^, *|,$/, '');
  };
  return { before: middle(before, old), after: middle(after, now) };
}

/** The difference and a few words on each side of it. */
function excerptOf({ before, after }: Swap): Swap {
  const pieces = (line: string): string[] => line.match(/[\p{L}\p{M}\p{N}_]+|./gu) ?? [];
  const [old, now] = [pieces(before), pieces(after)];
  const [start, end] = sharedEnds(old, now);
  const near = (side: readonly string[]): number => {
    let length = 0;
    const far = side.findIndex((piece) => {
      const isFar = length >= CONTEXT && /^[^\p{L}\p{N}_]/u.test(piece);
      length += piece.length;
      return isFar;
    });
    return far === -1 ? side.length : far;
  };
  const from = start - near(old.slice(0, start).reverse());
  const rest = end - near(old.slice(old.length - end));
  const cut = (all: readonly string[]): string =>
    [from > 0 ? '…' : '', ...all.slice(from, all.length - rest), rest > 0 ? '…' : ''].join('');
  return { before: cut(old), after: cut(now) };
}

function isClosed(excerpt: string): boolean {
  return isWhole(excerpt) && excerpt.split('"').length % 2 === 1;
}

/** The one word of a sentence that is spelled anew, if nothing else differs. */
function respellingIn({ before, after }: Swap): Swap | undefined {
  const [old, now] = [before.split(/\b/), after.split(/\b/)];
  const [start, end] = sharedEnds(old, now);
  const [wrong = '', right = ''] = [old[start], now[start]];
  const isOneWord = old.length === now.length && start + end + 1 === old.length;
  const isProse = old[start - 1] === ' ' && /^[a-z]+$/i.test(old[start - 2] ?? '');
  const areWords = [wrong, right].every((word) => /^[a-z]{5,30}$/.test(word));
  return isOneWord && isProse && areWords && editDistance(wrong, right) <= 2
    ? { before: wrong, after: right }
    : undefined;
}

export function setsSameName({ before, after }: Swap): boolean {
  const name = assignmentIn(before)?.name;
  return name !== undefined && name === assignmentIn(after)?.name;
}

/** Takes both lines trimmed. */
export function lineEdit(lines: Swap): LineEdit {
  const core = coreOf(lines);
  const respelled = respellingIn(lines);
  if (respelled) return { core: respelled, shown: respelled };
  const [old, now] = [assignmentIn(lines.before), assignmentIn(lines.after)];
  if (old && old.name === now?.name && old.value !== now.value) {
    const shown = { before: old.value, after: now.value };
    if (fits(shown)) return { core, shown, name: old.name };
  }
  const bare = (line: string): string => line.replace(/ *[,;{]$/, '');
  const whole = { before: bare(lines.before), after: bare(lines.after) };
  const excerpt = excerptOf(lines);
  // Half a string or a call cannot be read.
  const readable = [excerpt.before, excerpt.after].every(isClosed) ? [whole, excerpt] : [whole];
  return { core, shown: readable.find((one) => fits(one) && one.before !== one.after) };
}
