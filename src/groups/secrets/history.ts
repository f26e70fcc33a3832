import type {
  Change,
  HistoryEntry,
  OpaqueFile,
  TextBlock,
  TouchedFile,
} from '../../change/change.js';
import { readIfSmall } from '../../change/tree.js';
import { countLineBreaks } from '../../support/text.js';
import { hasMarker, type Policy } from './allow/policy.js';
import type { Collector } from './collector.js';
import type { Occurrence } from './occurrence.js';
import { leadingMaterial, unfinishedKey } from './scan/private-keys.js';

/** For one file in one commit. A bundle of certificates may change in hundreds of places. */
const MOST_REREADS = 5;

type Unread = OpaqueFile & { readonly commit: string };

/** What the history holds besides the secrets in its lines. */
interface Files {
  /** For each path that the change creates, the commits that write it. */
  readonly created: ReadonlyMap<string, readonly string[]>;
  readonly unread: ReadonlyMap<string, Unread>;
}

type Block = TextBlock & { readonly commit: string };

function continues(held: Block, next: HistoryEntry): next is Block {
  if (next.kind !== 'added' || next.path !== held.path || next.commit !== held.commit) return false;
  return next.line === held.line + countLineBreaks(held.text) + 1;
}

/** Splits off the lines of a private key that the next block may finish. */
function splitAtKey(block: Block): { whole?: Block; rest?: Block } {
  const key = unfinishedKey(block.text);
  if (key < 0) return { whole: block };
  const lineBreak = block.text.lastIndexOf('\n', key);
  if (lineBreak < 0) return { rest: block };
  const text = block.text.slice(0, lineBreak);
  const line = block.line + countLineBreaks(text) + 1;
  return {
    whole: { ...block, text },
    rest: { ...block, line, text: block.text.slice(lineBreak + 1) },
  };
}

/** The same history, with its blocks cut so that no private key lies across two of them. */
async function* withWholeKeys(history: AsyncIterable<HistoryEntry>): AsyncGenerator<HistoryEntry> {
  let held: Block | undefined;
  for await (let entry of history) {
    if (held && continues(held, entry)) entry = { ...held, text: `${held.text}\n${entry.text}` };
    else if (held) yield held;
    const { whole, rest } =
      entry.kind === 'added' ? splitAtKey(entry) : { whole: entry, rest: undefined };
    if (whole) yield whole;
    held = rest;
  }
  if (held) yield held;
}

/** A commit that replaces a key leaves its header out of the diff, so the whole file is read. */
async function scanReplacedKey(
  change: Change,
  { path, commit }: Block,
  material: string,
  collector: Collector,
): Promise<void> {
  collector.scan(
    (await readIfSmall(change.treeAt(commit), path)) ?? '',
    { in: 'file', path, commit },
    ({ kind, value }) => kind === 'private-key' && value.includes(material),
  );
}

function noteVersion(created: Map<string, string[]>, file: TouchedFile, commit: string): void {
  const isNew = file.created && file.type === 'file' && !created.has(file.path);
  if (isNew) created.set(file.path, []);
  created.get(file.path)?.push(commit);
}

/** Scans what every commit adds. */
export async function scanHistory(
  change: Change,
  policy: Policy,
  collector: Collector,
): Promise<Files> {
  const created = new Map<string, string[]>();
  const unread = new Map<string, Unread>();
  let rereads = 0;
  for await (const entry of withWholeKeys(change.history())) {
    const { path, commit } = entry;
    if (policy.skips(path, commit)) continue;
    if (entry.kind === 'file') {
      rereads = entry.created ? 0 : MOST_REREADS;
      noteVersion(created, entry, commit);
    } else if (entry.kind === 'opaque') {
      unread.set(path, unread.get(path) ?? entry);
    } else {
      const material = leadingMaterial(entry.text);
      if (material && rereads-- > 0) await scanReplacedKey(change, entry, material, collector);
      collector.scan(entry.text, { in: 'file', path, commit, line: entry.line });
    }
  }
  return { created, unread };
}

/** The occurrences of files that must not be committed: one for each version of each. */
export async function* forbiddenFiles(
  change: Change,
  { created, unread }: Files,
  policy: Policy,
): AsyncGenerator<Occurrence> {
  const origins = new Map(change.files.map(({ path, previousPath }) => [path, previousPath]));
  for (const [path, commits] of created) {
    const file = policy.forbids(path);
    const origin = origins.get(path);
    // Moving a file that the base already has commits nothing new.
    if (!file || (origin !== undefined && policy.forbids(origin))) continue;
    for (const commit of commits) {
      const text = unread.has(path) ? undefined : await readIfSmall(change.treeAt(commit), path);
      const confidence = file.grade(text, path);
      if (!confidence) continue;
      yield {
        kind: 'file',
        detector: file.id ?? 'file',
        name: file.name,
        value: `the file at the path ${path}`,
        confidence,
        place: { in: 'file', commit, path, line: text === undefined ? undefined : 1 },
        marked: text !== undefined && hasMarker(text),
      };
    }
  }
}
