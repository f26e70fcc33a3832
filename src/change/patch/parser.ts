import { type FileHeader, parseHeader } from './header.js';

/** Lines of one hunk without their prefixes, not yet decoded: one character for each byte. */
export interface RawLines {
  readonly kind: 'added' | 'removed';
  readonly line: number;
  readonly bytes: string;
}

export type PatchEvent =
  | { readonly kind: 'commit'; readonly sha: string }
  | { readonly kind: 'header'; readonly header: FileHeader }
  | RawLines;

const BLOCK_BYTES = 256 * 1024;
/** Longer than any credential, so one that a cut goes through is whole in the next block. */
const OVERLAP_BYTES = 16 * 1024;

const RUN_END = { added: /\n[^+]/g, removed: /\n[^-]/g };
const HUNK = /^@@+ -(\d+)[^+]*\+(\d+)/;
const MERGED_SUBMODULE = /^::[\d ]+ 160000 (?:[\da-f]{40,64} )*([\da-f]{40,64}) [A-Z]+\t/;
const COMMIT = /^[\da-f]{40,64}$/;

function kindOfSign(sign: string): RawLines['kind'] | undefined {
  if (sign === '+') return 'added';
  return sign === '-' ? 'removed' : undefined;
}

/** A place shortly before `end` where a cut splits no token, if there is one. */
function tokenBoundary(text: string, end: number): number {
  for (let at = end - 1; at > end - OVERLAP_BYTES / 4; at--) {
    if (' \t,;'.includes(text.charAt(at))) return at + 1;
  }
  return end;
}

/**
 * Reads `git diff-tree -p -U0` in pieces of any size, in bounded memory. It takes a run of added
 * or removed lines with one search instead of line by line, which is where its speed comes from.
 */
export class PatchParser {
  private pending = '';
  private events: PatchEvent[] = [];
  private headerLines: string[] = [];
  private inHunk = false;
  /** How much of the pending run is known not to hold its end. */
  private searched = 0;
  private readonly submoduleIds = new Set<string>();
  private readonly nextLine = { added: 0, removed: 0 };

  push(chunk: Buffer): PatchEvent[] {
    this.pending += chunk.toString('latin1');
    this.drain();
    return this.events.splice(0);
  }

  end(): PatchEvent[] {
    // A line of no kind closes the last run.
    this.pending += '\n';
    this.drain();
    this.closeHeader();
    return this.events.splice(0);
  }

  private drain(): void {
    const text = this.pending;
    let at = 0;
    for (;;) {
      const kind = this.inHunk ? kindOfSign(text.charAt(at)) : undefined;
      const next = kind ? this.takeRun(text, at, kind) : this.takeLine(text, at);
      if (next === undefined) {
        this.pending = kind ? this.cutLongLine(text.slice(at), kind) : text.slice(at);
        return;
      }
      at = next;
    }
  }

  /** Gives where the next line starts, or `undefined` if more input is needed. */
  private takeRun(text: string, start: number, kind: RawLines['kind']): number | undefined {
    RUN_END[kind].lastIndex = start + this.searched;
    const found = RUN_END[kind].exec(text)?.index;
    const waits = found === undefined && text.length - start < BLOCK_BYTES;
    this.searched = waits ? text.length - start - 1 : 0;
    if (waits) return undefined;
    const end = found ?? text.lastIndexOf('\n');
    if (end < start) return undefined;
    const bytes = text.slice(start + 1, end).replaceAll(`\n${text.charAt(start)}`, '\n');
    this.events.push({ kind, line: this.nextLine[kind], bytes });
    // Each line has lost one character, its prefix.
    this.nextLine[kind] += end - start - bytes.length;
    return end + 1;
  }

  /** Gives what is left of an unfinished line, behind its prefix again. */
  private cutLongLine(line: string, kind: RawLines['kind']): string {
    if (line.length < BLOCK_BYTES) return line;
    const cut = tokenBoundary(line, line.length);
    this.events.push({ kind, line: this.nextLine[kind], bytes: line.slice(1, cut) });
    return line.charAt(0) + line.slice(tokenBoundary(line, cut - OVERLAP_BYTES));
  }

  private takeLine(text: string, start: number): number | undefined {
    const end = text.indexOf('\n', start);
    if (end === -1) return undefined;
    const line = text.slice(start, end);
    const hunk = HUNK.exec(line);
    if (hunk) {
      this.closeHeader();
      this.inHunk = true;
      this.nextLine.removed = Number(hunk[1]);
      this.nextLine.added = Number(hunk[2]);
    } else if (line.startsWith('diff --')) {
      this.closeHeader();
      this.headerLines = [line];
    } else if (COMMIT.test(line)) {
      this.closeHeader();
      this.events.push({ kind: 'commit', sha: line });
    } else if (this.headerLines.length > 0) {
      this.headerLines.push(line);
    } else {
      const submodule = MERGED_SUBMODULE.exec(line)?.[1];
      if (submodule) this.submoduleIds.add(submodule);
    }
    return end + 1;
  }

  private closeHeader(): void {
    this.inHunk = false;
    if (this.headerLines.length === 0) return;
    this.events.push({
      kind: 'header',
      header: parseHeader(this.headerLines.splice(0), this.submoduleIds),
    });
  }
}
