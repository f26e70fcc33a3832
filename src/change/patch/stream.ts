import { detectUtf16 } from '../../support/decode.js';
import type { DiffEntry, HistoryEntry } from '../change.js';
import { DIFF_TREE } from '../files.js';
import type { Git } from '../git.js';
import { decodeLines, isLfsPointer, looksBinary } from './content.js';
import type { FileHeader } from './header.js';
import { type PatchEvent, PatchParser, type RawLines } from './parser.js';
import { compareWholeFile } from './whole-file.js';

const PATCH = [...DIFF_TREE, '--patch', '--unified=0', '--text', '--full-index', '--no-color'];

async function* eventsOf(output: AsyncIterable<Buffer>): AsyncGenerator<PatchEvent[]> {
  const parser = new PatchParser();
  for await (const chunk of output) yield parser.push(chunk);
  yield parser.end();
}

/** Turns a patch's events into entries, keeping track of the file that they belong to. */
class EntryReader {
  /** Absent while the rest of a file's hunks are of no use. */
  private file: FileHeader | undefined;

  constructor(private readonly git: Git) {}

  /** A promise only where git must be asked, since waiting on every hunk would be slow. */
  read(event: Exclude<PatchEvent, { kind: 'commit' }>): DiffEntry[] | Promise<DiffEntry[]> {
    if (event.kind === 'header') return this.open(event.header);
    return this.file ? this.readLines(this.file, event) : [];
  }

  private open(header: FileHeader): DiffEntry[] | Promise<DiffEntry[]> {
    const { path, created, type } = header;
    this.file = header.combined || type === 'submodule' ? undefined : header;
    if (header.deleted) return [];
    const touched: DiffEntry = { kind: 'file', path, created, type };
    if (!header.combined || type === 'submodule') return [touched];
    return compareWholeFile(this.git, header).then((entries) => [touched, ...entries]);
  }

  private readLines(file: FileHeader, lines: RawLines): DiffEntry[] | Promise<DiffEntry[]> {
    const { path } = file;
    const { kind, line, bytes } = lines;
    const isPointer = line <= 2 && isLfsPointer(bytes);
    if (!isPointer && !looksBinary(bytes)) return [{ kind, path, line, text: decodeLines(bytes) }];
    if (kind === 'removed') return [];
    this.file = undefined;
    if (isPointer) return [{ kind: 'opaque', path, reason: 'lfs' }];
    const mayBeUtf16 = line > 1 || detectUtf16(Buffer.from(bytes.slice(0, 1024), 'latin1'));
    return mayBeUtf16
      ? compareWholeFile(this.git, file)
      : [{ kind: 'opaque', path, reason: 'binary' }];
  }
}

/** The net change between two trees. */
export async function* streamDiff(git: Git, from: string, to: string): AsyncGenerator<DiffEntry> {
  const reader = new EntryReader(git);
  for await (const events of eventsOf(git.stream([...PATCH, from, to]))) {
    for (const event of events) {
      if (event.kind !== 'commit') yield* await reader.read(event);
    }
  }
}

async function* streamCommits(
  git: Git,
  commits: readonly string[],
  flags: readonly string[],
  isWanted: (event: PatchEvent) => boolean,
): AsyncGenerator<HistoryEntry> {
  if (commits.length === 0) return;
  const output = git.stream(
    [...PATCH, ...flags, '--root', '--raw', '--stdin'],
    `${commits.join('\n')}\n`,
  );
  const reader = new EntryReader(git);
  let commit = '';
  for await (const events of eventsOf(output)) {
    for (const event of events) {
      if (event.kind === 'commit') commit = event.sha;
      else if (isWanted(event)) {
        for (const entry of await reader.read(event)) yield { ...entry, commit };
      }
    }
  }
}

/** What each of the commits adds. */
export function streamHistory(git: Git, commits: readonly string[]): AsyncGenerator<HistoryEntry> {
  const flags = ['--irreversible-delete', '-c'];
  return streamCommits(git, commits, flags, ({ kind }) => kind !== 'removed');
}

/** What each of the commits adds and removes. Git prints nothing for a merge. */
export function streamPatches(git: Git, commits: readonly string[]): AsyncGenerator<HistoryEntry> {
  return streamCommits(git, commits, [], () => true);
}
