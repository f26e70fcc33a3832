// Markdown and YAML share many signs. `why: Fixes #12` is valid YAML that drops the number, so the
// values are read from the syntax tree, where such a loss can be seen.

import type { Supplied } from '../core/supplied.js';
import { messageOf, UserError } from '../support/errors.js';
import { parseYamlDocument } from '../support/formats.js';
import { clip } from '../support/words.js';

type Yaml = typeof import('yaml');

const MOST_KEYS = 100;
const AS_A_BLOCK =
  'Write `key: |` and indent the Markdown on the lines below it, or use JSON. Quote a key that holds a colon or #.';
const NOTHING = /^(?:null|~)?$/;

interface Token {
  readonly type: string | null;
  readonly source: string;
  readonly offset: number;
}

function* tokensOf({ Lexer, CST }: Yaml, text: string): Generator<Token> {
  let [offset, isScalar] = [0, false];
  for (const source of new Lexer().lex(text)) {
    if (source === CST.SCALAR) isScalar = true;
    if (source === CST.SCALAR || source === CST.DOCUMENT || source === CST.FLOW_END) continue;
    yield { type: isScalar ? 'scalar' : CST.tokenType(source), source, offset };
    [offset, isScalar] = [offset + source.length, false];
  }
}

/** After these, a comment ends a value that has no quotes to show where it was meant to end. */
const OPEN_ENDED: readonly Token['type'][] = ['scalar', 'map-value-ind', 'seq-item-ind'];

/** The first thing that YAML takes for its own syntax where prose was more likely meant. */
function swallowed(yaml: Yaml, text: string): Token | undefined {
  const tokens = [...tokensOf(yaml, text)].filter(({ type }) => type !== 'space');
  return tokens.find(({ type, source, offset }, index) => {
    if (type !== 'comment') return type === 'tag' || type === 'anchor';
    const before = tokens[index - 1];
    if (before && !before.source.endsWith('\n')) return OPEN_ENDED.includes(before.type);
    // An indented `# Steps` is a heading that lacks its block, and so is `## Steps` anywhere.
    return text[offset - 1] === ' ' || /^#[#\d]/.test(source);
  });
}

/** A scalar as it was typed, or a list of them as a Markdown list. */
function markdownOf(yaml: Yaml, node: unknown, isItem = false): string | undefined {
  if (node === null) return '';
  if (yaml.isScalar(node)) {
    const text = String(node.value ?? '');
    return node.type === 'PLAIN' && NOTHING.test(text) ? '' : text;
  }
  if (!yaml.isSeq(node) || isItem) return undefined;
  // `[WIP]` is a list to YAML alone.
  if (node.flow && node.items.some((item) => yaml.isScalar(item) && item.type === 'PLAIN'))
    return undefined;
  const items = node.items.map((item) => markdownOf(yaml, item, true));
  if (items.includes(undefined)) return undefined;
  return items
    .flatMap((item) => (item?.trim() ? `- ${item.trim().replace(/\n(?=.)/g, '\n  ')}` : []))
    .join('\n');
}

/** An answer that is copied from a chat comes in a code fence. Its lines keep their numbers. */
function unfenced(text: string): string {
  const lines = text.trimEnd().split(/\r?\n/);
  const first = lines.findIndex((line) => line.trim() !== '');
  const fence = /^(`{3,})(?:ya?ml|json)? *$/i.exec(lines[first] ?? '')?.[1];
  if (fence === undefined || lines.at(-1) !== fence) return text;
  return lines
    .map((line, index) => (index === first || index === lines.length - 1 ? '' : line))
    .join('\n');
}

/** Reads YAML or JSON that maps keys to Markdown. A key with no text is left out. */
export async function readParts(typed: string, origin: string): Promise<Supplied['parts']> {
  const text = unfenced(typed);
  const refuse = (cause: string, fix = AS_A_BLOCK): never => {
    throw new UserError(`${origin.replace(/^t/, 'T')}${cause}`, fix);
  };
  await parseYamlDocument(text, origin).catch((cause: unknown) => {
    throw new UserError(messageOf(cause).replace(/^t/, 'T'), AS_A_BLOCK, { cause });
  });
  const yaml = await import('yaml');
  // This schema has only strings, so that `1.10` and `no` stay as they are.
  const { contents } = yaml.parseDocument(text, { schema: 'failsafe', logLevel: 'silent' });
  if (contents !== null && !yaml.isMap(contents)) {
    refuse(
      ' does not map keys to text.',
      'Write it as `why: The reason` or {"why": "The reason"}. The CLI takes a whole body with --body-file.',
    );
  }
  const dropped = swallowed(yaml, text);
  if (dropped) {
    const line = text.slice(0, dropped.offset).split('\n').length;
    refuse(
      `, line ${line}: YAML would drop ${dropped.type === 'comment' ? 'all from the # on' : `the word that starts with ${dropped.source[0]}`}.`,
    );
  }
  const pairs = yaml.isMap(contents) ? contents.items : [];
  if (pairs.length > MOST_KEYS)
    refuse(` has over ${MOST_KEYS} keys.`, 'Put the text under fewer headings.');
  return pairs.flatMap((pair) => {
    const key = yaml.isScalar(pair.key) ? String(pair.key.value ?? '').trim() : '';
    if (key === '')
      refuse(' has a key that is no name.', "Use a part's name or a heading as each key.");
    const value =
      markdownOf(yaml, pair.value) ?? refuse(`: the value of "${clip(key, 60)}" is not text.`);
    return value.trim() === '' ? [] : [[key, value] as const];
  });
}
