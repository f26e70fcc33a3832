import { AGENTS } from '../../conventions/bots.js';
import { wordSet } from '../../support/word-list.js';

/** What a label's prefix says that it is about. */
type Facet = 'kind' | 'area' | 'size';

/** One way to read a label's name. `🐛 Type: Bug` reads as the kind `bug`, and as a bare `typebug`. */
export interface Reading {
  readonly facet: Facet | 'bare';
  readonly key: string;
}

const PREFIXES: Readonly<Record<Facet, ReadonlySet<string>>> = {
  kind: wordSet('type kind t c category cat pr prtype change changetype changelog tag'),
  area: wordSet(`area a c category cat scope component comp module mod package pkg crate app service
    subsystem plugin lib topic domain provider integration platform os`),
  size: wordSet('size prsize'),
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
      .filter((facet) => PREFIXES[facet].has(keyOf(prefix)))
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

const MERGING = `accepted approve approved automerge automerged block blocked blocker cla dco draft
  hold lgtm merge merged ok queue ready rebase review reviewed safe ship shipit squash trusted
  verified wip`;
const RELEASING = `alpha autorelease backport beta bump canary changelog cherry deploy deployment
  lts major minor next nightly patch pick prerelease preview prod production publish rc release
  released semver snapshot staging version`;
const JOBS = `allow auto autofix bench benchmark benchmarks bypass e2e force full ignore no not
  override rerun run skip trigger`;
const TRIAGE = `awaiting bounty close closed critical duplicate hacktoberfest invalid issue keep
  lock locked need needs pending pinned priority question spam stale status triage urgent waiting
  wanted wontfix`;
const PROCESS_WORDS = wordSet([MERGING, RELEASING, JOBS, TRIAGE, ...AGENTS].join(' '));
const VERSION_OR_PRIORITY = /^(?:v?\d[\dx]*|p\d)$/;

/**
 * Whether a label sounds like an order to a bot or a maintainer's verdict, such as `automerge`,
 * `safe to test` or `release`. The author writes the title, so a scope must never select one.
 */
export function isProcessLabel(label: string): boolean {
  const words = label.replace(/([a-z])(?=[A-Z])/g, '$1 ').split(/[^a-z\d]+/i);
  return words
    .map((word) => word.toLowerCase())
    .some((word) => PROCESS_WORDS.has(word) || VERSION_OR_PRIORITY.test(word));
}
