import { isLockfile } from '../../project/file-kinds.js';
import { copyOf, countLineBreaks } from '../../support/text.js';
import { markedLines, type Policy } from './allow/policy.js';
import { LeakTracker } from './leaks.js';
import { holdsSamples, type Occurrence, type Place } from './occurrence.js';
import type { Match } from './scan/match.js';

/** A guess is not worth a warning among test data, and a lockfile is full of hashes. */
function isNoise({ kind, confidence }: Match, path: string | undefined): boolean {
  if (path === undefined || (kind !== 'generic' && kind !== 'connection-string')) return false;
  return (
    (kind === 'generic' && isLockfile(path)) || (confidence === 'possible' && holdsSamples(path))
  );
}

/** Scans texts, and keeps what the repository's allow-lists do not excuse. */
export class Collector {
  readonly tracker = new LeakTracker();
  private readonly holders = new Set<string | undefined>();

  constructor(private readonly policy: Policy) {}

  /** For a file, `place.line` is the number of the text's first line. */
  scan(text: string, place: Place, keep: (occurrence: Occurrence) => boolean = () => true): void {
    this.take(this.find(text, place), text, place, keep);
  }

  find(text: string, place: Place): Match[] {
    return this.policy.scan(text, place).filter((match) => !isNoise(match, place.path));
  }

  take(
    matches: readonly Match[],
    text: string,
    place: Place,
    keep: (occurrence: Occurrence) => boolean = () => true,
  ): void {
    if (matches.length === 0) return;
    const isMarked = markedLines(text);
    let [breaks, counted] = [0, 0];
    for (const match of matches) {
      const { start, end, ...secret } = match;
      breaks += countLineBreaks(text, counted, start);
      counted = start;
      const occurrence: Occurrence = {
        ...secret,
        value: copyOf(match.value),
        place: place.in === 'file' ? { ...place, line: (place.line ?? 1) + breaks } : place,
        marked: isMarked(match),
      };
      if (match.confidence !== 'possible') this.holders.add(place.path);
      if (keep(occurrence)) this.add(occurrence);
    }
  }

  /** Whether a secret was found inside this file. */
  explains(path: string): boolean {
    return this.holders.has(path);
  }

  add(occurrence: Occurrence): void {
    if (this.policy.ignores(occurrence)) this.tracker.dismiss(occurrence);
    else this.tracker.add(occurrence);
  }
}
