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

/**
 * A prefix and the rest: `type: bug`, `[Type] Bug`, `C-bug`, `Size M`. A dash or a space follows
 * only some prefixes, since `integration-tests` and `type checking` are names as a whole.
 */
const PREFIXED = [
  /^[^a-z]*([a-z]+(?:[ -][a-z]+)?) ?[:/|\]](.+)$/i,
  /^[^a-z]*([a-z]|type|kind|area|scope|component|topic|size) ?[-_.](.+)$/i,
  /^[^a-z]*(size) (.+)$/i,
];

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

  const facets = Object.keys(PREFIXES) as Facet[];
  const prefixed = PREFIXED.flatMap((pattern) => {
    const [, prefix = '', rest = ''] = pattern.exec(name) ?? [];
    return facets
      .filter((facet) => PREFIXES[facet].split(' ').includes(keyOf(prefix)))
      .map((facet) => ({ facet, key: keyOf(rest) }));
  });
  return [
    ...prefixed,
    // `documentation / examples` stands for either.
    ...name.split(/ [/&] /).map((part) => ({ facet: 'bare' as const, key: keyOf(part) })),
  ];
}

/** Whether the name is in some group, known or not, as `risk: low` and `team/web` are. */
export function isPrefixed(label: string): boolean {
  return /\S[:/]/.test(withoutEmojiCodes(label));
}
