/** What a label's prefix says that it is about. */
export type Facet = 'kind' | 'area' | 'size';

/** One way to read a label's name. `🐛 Type: Bug` reads as the kind `bug`, and as a bare `typebug`. */
export interface Reading {
  readonly facet: Facet | 'bare';
  readonly key: string;
}

const PREFIXES: Readonly<Record<Facet, string>> = {
  kind: 'type kind t c category cat pr prtype change changetype changelog tag',
  area:
    'area a c category cat scope component comp module mod package pkg crate app service ' +
    'subsystem plugin lib topic domain provider integration platform os',
  size: 'size prsize',
};

/** `type: bug`, `kind/bug`, `C-bug`, `[Type] Bug`; a space alone would split `type checking`. */
const PREFIXED = /^[^a-z]*((?:pr|change)[ -]type|pr[ -]size|size(?= )|[a-z]+) ?[-:/|.\]_ ](.+)$/i;
const SPACE_ONLY = /^[^a-z]*(?!size |pr[ -](?:type|size)|change[ -]type)[a-z]+ [a-z]/i;

function withoutEmojiCodes(name: string): string {
  return name.replace(/(?<![a-z\d]):[a-z\d_+-]+:(?![a-z\d])/g, ' ');
}

/**
 * What is left of a name without letter case, emoji, punctuation and plural. A question mark
 * stays, since `bug?` is not `bug`, and so do the signs of `C++` and `C#`.
 */
export function keyOf(name: string): string {
  return withoutEmojiCodes(name)
    .toLowerCase()
    .replace(/[❓❔]/g, '?')
    .replace(/[^\p{L}\p{Nd}?+#]/gu, '')
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=..[^s])s$/, '');
}

export function readingsOf(label: string): Reading[] {
  const name = withoutEmojiCodes(label).trim();
  const npmPackage = /^[^a-z@]*@[\w.-]+\/(.+)$/i.exec(name)?.[1];
  if (npmPackage) return [{ facet: 'area', key: keyOf(npmPackage) }];

  const [, prefix = '', rest = ''] = (!SPACE_ONLY.test(name) && PREFIXED.exec(name)) || [];
  const facets = (Object.keys(PREFIXES) as Facet[]).filter((facet) =>
    PREFIXES[facet].split(' ').includes(keyOf(prefix)),
  );
  return [
    ...facets.map((facet) => ({ facet, key: keyOf(rest) })),
    // `documentation / examples` stands for either.
    ...name.split(/ [/&] /).map((part) => ({ facet: 'bare' as const, key: keyOf(part) })),
  ];
}

/** GitHub compares label names without letter case. */
export function sameLabel(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function hasLabel(labels: readonly string[], label: string): boolean {
  return labels.some((other) => sameLabel(other, label));
}
