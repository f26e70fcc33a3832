// The functions of make that work on text alone.

export const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** What `%` stands for where a pattern matches a word. */
export function stemOf(pattern: string, word: string): string | undefined {
  const [start = '', end] = pattern.split('%');
  if (end === undefined) return pattern === word ? '' : undefined;
  const fits = word.startsWith(start) && word.slice(start.length).endsWith(end);
  return fits ? word.slice(start.length, word.length - end.length) : undefined;
}

export function substituted(pattern: string, replacement: string, text: string): string {
  const replaced = wordsOf(text).map((word) => {
    const stem = stemOf(pattern, word);
    return stem === undefined ? word : replacement.replace('%', () => stem);
  });
  return replaced.join(' ');
}

function filtered(patterns: string, text: string, keeps: boolean): string {
  const matches = (word: string): boolean =>
    wordsOf(patterns).some((pattern) => stemOf(pattern, word) !== undefined);
  return wordsOf(text)
    .filter((word) => matches(word) === keeps)
    .join(' ');
}

/** The functions whose result follows from their arguments, if those are known. */
export const FUNCTIONS = new Map<string, (...args: string[]) => string>(
  Object.entries({
    strip: (text = '') => wordsOf(text).join(' '),
    firstword: (text = '') => wordsOf(text)[0] ?? '',
    abspath: (path = '') => path,
    subst: (from = '', to = '', text = '') => text.split(from).join(to),
    patsubst: (pattern = '', to = '', text = '') => substituted(pattern.trim(), to.trim(), text),
    addprefix: (prefix = '', text = '') => substituted('%', `${prefix}%`, text),
    filter: (patterns = '', text = '') => filtered(patterns, text, true),
    'filter-out': (patterns = '', text = '') => filtered(patterns, text, false),
    findstring: (part = '', text = '') => (text.includes(part) ? part : ''),
    or: (...texts: string[]) => texts.find((text) => text.trim()) ?? '',
  }),
);

/** Splits at the commas that stand in no brackets. */
export function argumentsOf(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('({'.includes(character)) - Number(')}'.includes(character));
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}
