// Chooses the few facts that a summary tells. A true fact about a side edit misleads if it stands alone.

import { topicWords } from '../../../conventions/english.js';
import { codeWords } from '../../../support/code-words.js';
import type { Edits } from '../facts/diff/edits.js';
import type { DiffFact } from './diff-facts.js';

export const MOST_FACTS = 4;
const MOST_OF_KIND = { edit: 4, rename: 3, move: 2, doc: 3, signature: 2, test: 3 };
const ORDER = ['rename', 'move', 'edit', 'doc', 'signature', 'test'] as const;
/** Single edits are told only where together they are this much of the change. */
const MOST_OF_CHANGE = 0.75;
const REPEATED = 3;
/** Any test's name may have these. */
const TEST_WORDS = /\b(?:can|correctly|does|should|test|when|with|works)\b/gi;

function topicsOf(text: string): string[] {
  return topicWords(text).map((word) => word.replace(/s$/, '').slice(0, 5));
}

export interface Setting {
  /** The title, and whatever else the summary holds. */
  readonly said: string;
  /** A new export is what a feature is about. */
  readonly isFeature: boolean;
  /** The author has told the change, in prose or in several commits, to which names and lines of code add little. */
  readonly isTold?: boolean;
  readonly room: number;
}

export function highlights(
  facts: readonly DiffFact[],
  { lines, isTrivial }: Edits,
  { said, isFeature, isTold, room }: Setting,
): DiffFact[] {
  const [topics, words] = [new Set(topicsOf(said)), new Set(codeWords(said.toLowerCase()))];
  const closeness = ({ gist }: DiffFact): number =>
    new Set(topicsOf(gist).filter((topic) => topics.has(topic))).size;
  const isNews = ({ kind, gist }: DiffFact): boolean =>
    kind === 'test'
      ? topicsOf(gist.replace(TEST_WORDS, '')).filter((topic) => !topics.has(topic)).length > 1
      : codeWords(gist.toLowerCase()).some((word) => !words.has(word));
  const edits = facts.filter(({ kind }) => kind === 'edit');
  const covered = edits.slice(0, MOST_FACTS).reduce((sum, edit) => sum + (edit.lines ?? 0), 0);
  const tests = facts.filter(({ kind }) => kind === 'test');
  const renames = facts.filter(({ kind }) => kind === 'rename');
  const isToldByName = ({ gist }: DiffFact): boolean =>
    renames.some((rename) =>
      codeWords(rename.gist).every((word) => codeWords(gist).includes(word)),
    );
  const isLarge = (edit: DiffFact): boolean =>
    (edit.lines ?? 0) >= REPEATED || covered >= lines * MOST_OF_CHANGE;
  const isOnTopic = (fact: DiffFact): boolean => closeness(fact) >= (fact.isPublic ? 1 : 2);

  const matters: Record<DiffFact['kind'], (fact: DiffFact) => boolean | undefined> = {
    rename: (fact) => fact.isPublic || isTrivial || isOnTopic(fact),
    move: () => true,
    edit: (fact) => (fact.isPublic || (!isTold && isLarge(fact))) && !isToldByName(fact),
    doc: (fact) => !isTold && (isOnTopic(fact) || (fact.isPublic && isFeature)),
    signature: (fact) => !isTold && isOnTopic(fact),
    // Of many tests, only one about the title's topic can stand for the rest.
    test: (fact) =>
      (tests.length <= MOST_OF_KIND.test || closeness(fact) > 0) && (fact.isSentence || !isTold),
  };
  const queues = ORDER.map((kind) =>
    facts
      .filter((fact) => fact.kind === kind && matters[kind](fact) && isNews(fact))
      .sort((a, b) => (kind === 'edit' ? 0 : closeness(b) - closeness(a)))
      .slice(0, MOST_OF_KIND[kind]),
  );
  // One of each kind, before a second of any.
  const inTurn = [...Array(MOST_FACTS).keys()].flatMap((turn) =>
    queues.flatMap((queue) => queue[turn] ?? []),
  );
  const chosen = new Set(inTurn.slice(0, room));
  return queues.flat().filter((fact) => chosen.has(fact));
}
