import type { Change } from '../../../change/change.js';
import type { Edits } from '../../../change/edits.js';
import type { Git } from '../../../change/git.js';
import type { Violation } from '../../../core/finding.js';
import { classify } from '../../../project/changed-files.js';
import { groupBy } from '../../../support/group-by.js';
import { Allowances } from '../allowed/allowances.js';
import { guesses } from '../check.js';
import { Finder } from '../finder.js';
import type { Typo } from '../scan.js';
import type { SpellingContext } from '../settings.js';
import { type Found, type Place, Tally } from '../tally.js';
import { type Role, rolesIn } from './roles.js';
import { Source } from './source.js';

/** A typo with one correction, found in its file. */
interface Candidate {
  readonly typo: Typo;
  readonly place: Place;
  readonly path: string;
  readonly source: Source;
  readonly index: number;
  readonly role: Role;
  readonly word: string;
  readonly correction: string;
}

const TOOL = 'built-in spelling';

function lettersOf(text: string): string {
  return text.replace(/[^A-Za-z]+/g, '');
}

/** The letters of the lines that the change takes out of each file. */
async function removedLetters(change: Change): Promise<Map<string, string>> {
  const removed = new Map<string, string>();
  for await (const block of change.diff()) {
    if (block.kind === 'removed')
      removed.set(block.path, (removed.get(block.path) ?? '') + lettersOf(block.text));
  }
  return removed;
}

function candidatesIn(
  path: string,
  bytes: Buffer,
  found: readonly Found[],
  removed: string,
): Candidate[] {
  const source = new Source(bytes);
  const roleOf = rolesIn(path, source.text);
  return found.flatMap(([typo, place]) => {
    const { word, corrections } = typo;
    const { line = 0, column = 0 } = place;
    const [correction = ''] = corrections;
    const index = source.indexOf(word, line, column);
    // A line that was only laid out anew, as by a formatter in the last run, is still an old line.
    const isOld = removed.includes(lettersOf(source.line(line)));
    const isSure = corrections.length === 1 && /^[\w' -]+$/.test(correction);
    if (index === undefined || isOld || !isSure) return [];
    return [{ typo, place, path, source, index, role: roleOf(typo, index), word, correction }];
  });
}

/**
 * Whether all places of one name can be corrected together: one file declares it, nothing else in
 * the repository has it, and the right name is still free.
 */
async function canRename(all: readonly Candidate[], git: Git, head: string): Promise<boolean> {
  const names = all.filter(({ role }) => role !== 'text');
  const declared = names.find(({ role }) => role === 'declaration');
  if (!declared || names.some(({ role, path }) => role === 'bound' || path !== declared.path))
    return false;
  const { typo, word, correction, source } = declared;
  const renamed = typo.identifier.replace(word, correction);
  if (/\W/.test(renamed) || source.text.split(/\W+/).includes(renamed)) return false;
  const search = ['grep', '--text', '--only-matching', '-h', '--word-regexp', '--fixed-strings'];
  const uses = await git.maybe([...search, '-e', typo.identifier, head, '--']);
  return uses?.split('\n').length === all.length;
}

/** `git` reads the change. Gives the typos that are left for a person, every guess among them. */
export async function fixSpelling(
  context: Pick<SpellingContext, 'change' | 'config' | 'trusted'>,
  git: Git,
  edits: Edits,
): Promise<Violation[]> {
  const change = await classify(context.change, context.trusted);
  const allowances = new Allowances(context.trusted, context.config.spelling);
  const finder = new Finder(change, allowances, guesses(context.config));
  const found: Found[] = [];
  for await (const batch of finder.inAddedLines()) found.push(...batch);
  // With a list of allowed words unread, any of them might be on it.
  const files = allowances.violations.length > 0 ? [] : groupBy(found, ([, { path = '' }]) => path);
  const removed = found.length > 0 ? await removedLetters(change) : new Map<string, string>();
  const candidates = [...files].flatMap(([path, own]) => {
    const bytes = edits.read(path);
    return bytes ? candidatesIn(path, bytes, own, removed.get(path) ?? '') : [];
  });

  const chosen: Candidate[] = [];
  for (const same of groupBy(
    candidates,
    ({ typo }) => `${typo.identifier} ${typo.word}`,
  ).values()) {
    const isRenamed = await canRename(same, git, change.head);
    chosen.push(...same.filter(({ role }) => isRenamed || role === 'text'));
  }
  for (const [path, own] of groupBy(chosen, (candidate) => candidate.path)) {
    const after = own[0]?.source.with(own);
    if (after) edits.change(path, after, TOOL);
  }

  const corrected = new Set(chosen.map(({ place }) => place));
  const tally = new Tally();
  for (const [typo, place] of found) if (!corrected.has(place)) tally.add(typo, place);
  for (const guess of await finder.guesses()) tally.add(...guess);
  return [...tally.violations(), ...allowances.violations];
}
