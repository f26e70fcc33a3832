import type { Violation } from '../../core/finding.js';
import { count, listOf } from '../../support/words.js';
import type { Typo } from './scan.js';

const MAX_FINDINGS = 100;
const MAX_CORRECTIONS = 3;

/** Where a typo is. With none of these, it is in the title. */
export type Place = Pick<Violation, 'path' | 'line' | 'column' | 'commit'>;

export type Found = readonly [Typo, Place];

interface Entry {
  readonly typo: Typo;
  readonly first: Place;
  readonly paths: Set<string | undefined>;
  times: number;
}

function fixFor({ path, commit }: Place, meant: string, { phrase }: Typo): string {
  // To allow "a" or "then" everywhere is seldom what anyone wants.
  if (path && phrase)
    return `Write ${meant}. If it is right, leave it, or put \`pr-ship:allow\` in a comment on the line.`;
  const orAllow = 'If it is right, add it to `spelling.allow-words` in the config';
  if (path) return `Write ${meant}. ${orAllow}, or put \`pr-ship:allow\` in a comment on the line.`;
  return `Write ${meant}${commit ? ', by rewording the commit' : ' in the title'}. ${orAllow}.`;
}

function ruleFor({ isGuess }: Typo): Pick<Violation, 'rule' | 'atMost'> {
  return isGuess ? { rule: 'spelling/near-miss', atMost: 'warning' } : { rule: 'spelling/typo' };
}

function violationOf({ typo, first, paths, times }: Entry): Violation {
  const corrections = typo.corrections.slice(0, MAX_CORRECTIONS).map((word) => `"${word}"`);
  const meant = listOf(corrections, MAX_CORRECTIONS, 'or');
  const subject = first.commit ? ' in a commit subject' : ' in the title';
  const files = paths.size > 1 ? ` in ${paths.size} files` : '';
  const repeats = first.path && times > 1 ? ` It occurs ${times} times${files}.` : '';
  const where = typo.phrase?.includes(' ') ? ` in "${typo.phrase}"` : '';
  const verdict = typo.isGuess
    ? `may be a slip for ${meant}${where}`
    : `looks like a misspelling of ${meant}`;
  return {
    ...ruleFor(typo),
    message: `"${typo.word}"${first.path ? '' : subject} ${verdict}.${repeats}`,
    fix: fixFor(first, meant, typo),
    ...first,
  };
}

/** Gathers typos into one finding for each word, at the first place where it is seen. Add guesses last. */
export class Tally {
  private readonly entries = new Map<string, Entry>();

  add(typo: Typo, place: Place): void {
    // Files and messages are mended in different ways, so a word in both is told twice.
    const key = `${place.path ? 'file' : 'message'} ${(typo.phrase ?? typo.word).toLowerCase()}`;
    const entry = this.entries.get(key) ?? { typo, first: place, paths: new Set(), times: 0 };
    if (typo.isGuess !== entry.typo.isGuess) return;
    entry.paths.add(place.path);
    entry.times++;
    this.entries.set(key, entry);
  }

  violations(): Violation[] {
    const entries = [...this.entries.values()];
    const shown = entries.slice(0, MAX_FINDINGS).map(violationOf);
    const next = entries[MAX_FINDINGS];
    if (!next) return shown;
    const rest: Violation = {
      ...ruleFor(next.typo),
      message: `Not listed: ${count(entries.length - MAX_FINDINGS, 'more misspelled word')}, from here on.`,
      fix: 'Correct those listed and check again, or add the file to spelling.allow-paths.',
      ...next.first,
    };
    return [...shown, rest];
  }
}
