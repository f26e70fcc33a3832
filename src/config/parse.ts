import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { explain } from '../support/errors.js';
import { isRecord } from '../support/formats.js';
import { parseTypedYaml } from '../support/typed-yaml.js';
import { clip } from '../support/words.js';
import { type Mistake, mistakesOf, wordIssue } from './mistakes.js';
import type { ConfigProblem, Parsed } from './parsed.js';
import { loadSchema, type Written } from './schema.js';

const MAX_PROBLEMS = 20;

/** A key with nothing after it, as when its children are commented out, counts as absent. */
function withoutEmptyKeys(value: unknown, depth = 2): unknown {
  if (!isRecord(value) || depth === 0) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, inner]) => inner !== null)
      .map(([key, inner]) => [key, withoutEmptyKeys(inner, depth - 1)]),
  );
}

function lineFinder(text: string): (path: readonly PropertyKey[]) => number {
  const lineCounter = new LineCounter();
  const { contents } = parseDocument(text, { lineCounter });
  return (path) => {
    let [node, named]: unknown[] = [contents, contents];
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
        : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      named = pair?.key ?? node ?? named;
    }
    return lineCounter.linePos((isNode(named) && named.range?.[0]) || 0).line;
  };
}

function toProblems(mistakes: readonly Mistake[], text: string, origin: string): ConfigProblem[] {
  const lineOf = lineFinder(text);
  return mistakes.slice(0, MAX_PROBLEMS).map(({ path, complaint }) => {
    const line = lineOf(path);
    const name = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
    const subject = clip(name.join('').slice(1), 120) || 'the config';
    return {
      message: `${origin}, line ${line}: ${subject} ${complaint}`,
      fix: `Correct ${origin}. The keys are listed in pr-ship's docs/configuration.md.`,
      line,
    };
  });
}

function settingsOf(
  { extends: reference, ...layer }: Written,
  text: string,
  origin: string,
): Omit<Parsed, 'problems'> {
  if (reference === undefined) return { layer };
  const line = lineFinder(text)(['extends']);
  return { layer, extension: { reference, line, place: `${origin}, line ${line}` } };
}

/** Reads one config text. `origin` names it in problems. */
export async function parseConfig(given: string, origin: string): Promise<Parsed> {
  let document: { value: unknown; text: string };
  try {
    document = await parseTypedYaml(given, origin);
  } catch (error) {
    return { layer: {}, problems: [explain(error)] };
  }
  const { value, text } = document;
  const data = withoutEmptyKeys(value ?? {});
  const schema = await loadSchema();
  const result = schema.safeParse(data, { error: wordIssue });
  if (result.success) return { ...settingsOf(result.data, text, origin), problems: [] };

  const mistakes = mistakesOf(result.error.issues);
  const broken = new Set(mistakes.map(({ path }) => path[0]));
  const sound = Object.entries(isRecord(data) ? data : {}).filter(([key]) => !broken.has(key));
  return {
    ...settingsOf(schema.parse(Object.fromEntries(sound)), text, origin),
    problems: toProblems(mistakes, text, origin),
  };
}
