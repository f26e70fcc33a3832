import type { Violation } from '../../core/finding.js';
import { sameLabel } from '../../core/plan.js';
import { listOf } from '../../support/words.js';

/** What labels can be drawn from. */
export const LABEL_SOURCES = [
  'type',
  'breaking',
  'scope',
  'paths',
  'branch',
  'size',
  'labeler',
] as const;

/** One thing that the labels of a pull request should say. */
export interface WantedLabel {
  /** The repository's labels that say it, best first. One of them is enough. */
  readonly labels: readonly string[];
  /** Labels that say otherwise, such as the other sizes. Someone else's stands in for ours. */
  readonly rivals?: readonly string[];
  /** The label to create, where that is allowed, if the repository has none. */
  readonly blueprint?: { readonly name: string; readonly color?: string };
  /** Where the label is named, if it was not merely matched. */
  readonly namedIn?: string;
}

/** For labels with no colour of their own. */
const PALETTE = ['c2e0c6', 'bfdadc', 'c5def5', 'bfd4f2', 'd4c5f9', 'f9d0c4', 'fef2c0'] as const;
const MAX_NAME = 50;

/** The same with its blueprint as its label, if the repository has no label for it. */
export function withBlueprint(want: WantedLabel): WantedLabel {
  const { labels, blueprint } = want;
  if (labels.length > 0 || !blueprint || blueprint.name.length > MAX_NAME) return want;
  return { ...want, labels: [blueprint.name] };
}

export function colorOf(
  name: string,
  wanted: readonly WantedLabel[],
  colors: Readonly<Record<string, string>>,
): string {
  const configured = Object.entries(colors).find(([label]) => sameLabel(label, name));
  const usual = wanted.find(({ blueprint }) => blueprint?.name === name)?.blueprint?.color;
  const sum = Buffer.from(name).reduce((total, byte) => total + byte, 0);
  return configured?.[1].replace('#', '') ?? usual ?? PALETTE[sum % PALETTE.length] ?? PALETTE[0];
}

/** A label that is only matched may well be absent. One that a person named should be there. */
export function missingLabels(wanted: readonly WantedLabel[]): Violation[] {
  const missing = new Map<string, Set<string>>();
  for (const { labels, blueprint, namedIn } of wanted) {
    if (labels.length > 0 || !blueprint || !namedIn) continue;
    missing.set(namedIn, (missing.get(namedIn) ?? new Set<string>()).add(`"${blueprint.name}"`));
  }
  return [...missing].map(([namedIn, names]) => ({
    rule: 'labels/missing',
    message: `${namedIn} asks for ${listOf([...names], 5)}, which the repository's labels lack.`,
    fix: 'Create the label, correct its name (50 characters at most), or set labels.create to true.',
  }));
}
