/** `1 file`, `2 files`. */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}

/** `a, b and c`, or `a, b and 3 more` past `most`. */
export function listOf(items: readonly string[], most = items.length, joiner = 'and'): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}

export function shortSha(sha: string): string {
  return sha.slice(0, 7);
}

/** At most `length` UTF-16 units, ending in an ellipsis if cut, never inside a surrogate pair. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function capitalise(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}

export function uncapitalise(text: string): string {
  return text.replace(/^./u, (first) => first.toLowerCase());
}
