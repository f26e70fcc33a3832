import { sentencesOf } from '../../../../conventions/english.js';

/** Stands between a comment and what it is about. */
const ANNOTATION = /^\s*(?:@|#\[|\[\w)/;
const COMMENT_MARK = /^\s*(?:\/\*\*?|\*(?!\/)|\/\/[/!]?|#(?!\[)|(?=\*\/))/;
const DOCSTRING = /^\s*r?("""|''')(.*?)\1/s;
/** No description, or the end of one: a tag, a directive, a note to self, a licence. */
const NO_PROSE =
  /^(?:[@:=-]|\{@inheritDoc|<(?!summary)|\w+:\S|(?:TODO|FIXME|NOTE|eslint|biome|nolint|Copyright)\b)/i;
const MOST_LINES = 60;
const [FEWEST_WORDS, LONGEST] = [4, 220];

function commentAbove(lines: readonly string[], line: number): string[] {
  const above = lines.slice(Math.max(0, line - 1 - MOST_LINES), line - 1);
  const end = above.findLastIndex((text) => !ANNOTATION.test(text)) + 1;
  const start = above.slice(0, end).findLastIndex((text) => !COMMENT_MARK.test(text)) + 1;
  return above
    .slice(start, end)
    .map((text) => text.replace(COMMENT_MARK, '').replace(/\*\/\s*$/, ''));
}

function docstringBelow(lines: readonly string[], line: number): string[] {
  const below = lines.slice(line - 1, line + MOST_LINES);
  const body = below.slice(below.findIndex((text) => /:\s*(?:#.*)?$/.test(text)) + 1);
  return DOCSTRING.exec(body.join('\n'))?.[2]?.split('\n') ?? [];
}

/** Javadoc's, .NET's and reStructuredText's ways to write code, as Markdown. */
export function withCodeSpans(text: string): string {
  return text
    .replace(
      /\{@(?:code|link|linkplain) #?([^{}]+)\}|<c>(.*?)<\/c>|<code>(.*?)<\/code>/g,
      '`$1$2$3`',
    )
    .replace(/<(?:see|paramref|typeparamref) \w+="([^"]+)" ?\/>/g, '`$1`')
    .replace(/(?<![^\s(])(?::[\w:]+:|\{[\w:]+\})`[~!]?(?:([^`<]+?) <[^`]+>|([^`]+))`/g, '`$1$2`')
    .replace(/\[(`[^`]+`)\](?![([])/g, '$1')
    .replaceAll('``', '`');
}

/** The first sentence of what documents the declaration on a line, if it is one that a reader could use. */
export function docSentence(
  path: string,
  lines: readonly string[],
  line: number,
): string | undefined {
  const comment = path.endsWith('.py') ? docstringBelow(lines, line) : commentAbove(lines, line);
  const texts = comment.map((text) => text.replace(/<\/?(?:summary|p)>/g, '').trim());
  const from = texts.slice(texts.findIndex(Boolean));
  const end = from.findIndex((text) => text === '' || NO_PROSE.test(text.replace(/^<see /, '')));
  const [sentence = ''] = sentencesOf(
    withCodeSpans(from.slice(0, end === -1 ? undefined : end).join(' ')),
  );
  const isProse = sentence.split(' ').length >= FEWEST_WORDS && !/[;{:]$/.test(sentence);
  return isProse && sentence.length <= LONGEST ? sentence : undefined;
}
