// Version ranges as pip, Poetry, npm and actions write them. A client only ever gets a range that was
// read here and written out again, so no text of the repository's can become one of its options.

interface Bound {
  readonly operator: '==' | '!=' | '>=' | '>' | '<=' | '<';
  readonly version: string;
}

/** All of its bounds hold. Without any, every version will do. */
export type Range = readonly Bound[];

const TERM = /^(===?|!=|[<>]=?|~=|[~^=])?v?(\d+(?:\.\d+)*)(\.[*x]|[-.]?[a-z\d][a-z\d.-]*)?$/i;

function numbersOf(version: string): number[] {
  return (/^\d+(?:\.\d+)*/.exec(version)?.[0] ?? '0').split('.').map(Number);
}

/** From a version up to the next change in its first `kept` numbers. */
function within(version: string, kept: number): Range {
  const numbers = numbersOf(version).slice(0, kept);
  const next = numbers.with(-1, (numbers.at(-1) ?? 0) + 1).join('.');
  return [
    { operator: '>=', version },
    { operator: '<', version: next },
  ];
}

function boundsOf(term: string): Range | undefined {
  const [, operator = '', release, suffix = ''] = TERM.exec(term) ?? [];
  // A commit's id may start with digits.
  if (!release || /^[\da-f]{7,}$/.test(term)) return undefined;
  const numbers = numbersOf(release);
  if (/^\.[*x]$/.test(suffix) && /^=*$/.test(operator)) return within(release, numbers.length);
  const version = release + suffix.replace(/^\.[*x]$/, '');
  if (operator === '~=') return within(version, Math.max(numbers.length - 1, 1));
  if (operator === '~') return within(version, 2);
  if (operator === '^') return within(version, numbers.findIndex(Boolean) + 1 || numbers.length);
  if (!operator && !suffix && numbers.length < 3) return within(version, numbers.length);
  return [{ operator: /^=*$/.test(operator) ? '==' : (operator as Bound['operator']), version }];
}

/** `undefined` for what is no range, such as an address or a branch. Of alternatives, the last counts. */
export function parseRange(text: string): Range | undefined {
  const last = (text.split('||').at(-1) ?? '').replace(/\+\S*/, '').trim();
  if (/^(?:\*|latest|stable|)$/.test(last)) return [];
  const terms = last.replace(/(?<=[=<>~^]) +/g, '').split(/[ ,]+/);
  const bounds = terms.map(boundsOf);
  return bounds.includes(undefined) ? undefined : bounds.flatMap((some) => some ?? []);
}

export function compareVersions(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const difference = (left[at] ?? 0) - (right[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function satisfies(version: string, range: Range): boolean {
  return range.every(({ operator, version: bound }) => {
    const order = compareVersions(version, bound);
    if (operator === '!=') return order !== 0;
    return operator.includes(order === 0 ? '=' : order < 0 ? '<' : '>');
  });
}

export function exactVersion(range: Range): string | undefined {
  return range.find(({ operator }) => operator === '==')?.version;
}

export function forPip(range: Range): string {
  return range.map(({ operator, version }) => operator + version).join(',');
}

export function forNpm(range: Range): string {
  const bounds = range.filter(({ operator }) => operator !== '!=');
  return exactVersion(range) ?? (forPip(bounds).replaceAll(',', ' ') || 'latest');
}

/** Go takes a version, or the first numbers of one. */
export function forGo(range: Range): string {
  const below = range.find(({ operator }) => operator === '<')?.version;
  const numbers = numbersOf(below?.replace(/(?:\.0)+$/, '') ?? '');
  const prefix = below && numbers.with(-1, (numbers.at(-1) ?? 1) - 1).join('.');
  const version = exactVersion(range) ?? prefix;
  if (!version) return 'latest';
  // staticcheck's tags are years, without a letter.
  return /^\d{4}/.test(version) ? version : `v${version}`;
}
