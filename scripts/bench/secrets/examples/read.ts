import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Example, seeded } from './example.js';
import { readGoRules } from './go-rules.js';
import { redraw } from './redraw.js';
import { PACKAGES, readSecretlint } from './secretlint.js';

export const PARTS = ['tuning', 'held-out', 'all'] as const;
export type Part = (typeof PARTS)[number];

function examplesIn(checkout: string): { examples: Example[]; unread: number } {
  if (existsSync(join(checkout, PACKAGES)))
    return { examples: readSecretlint(checkout), unread: 0 };
  if (existsSync(join(checkout, 'cmd/generate'))) return readGoRules(checkout, seeded('examples'));
  throw new Error(`${checkout} is not a checkout of gitleaks, betterleaks or secretlint.`);
}

/** A peer's examples with their values redrawn. A hash of each puts it in one of two halves. */
export function readExamples(
  checkout: string,
  part: Part,
): { examples: Example[]; unread: number } {
  const { examples, unread } = examplesIn(checkout);
  const redrawn = examples.flatMap((example) => {
    const draw = seeded(example.text);
    const half = PARTS[draw(2)];
    return part === 'all' || part === half ? { ...example, text: redraw(example, draw) } : [];
  });
  return { examples: redrawn, unread };
}
