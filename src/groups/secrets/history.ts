import type {
  Change,
  HistoryEntry,
  OpaqueFile,
  TextBlock,
  TouchedFile,
} from '../../change/change.js';
import { readIfSmall } from '../../change/tree.js';
import type { Redactor } from '../../core/redactor.js';
import { countLineBreaks } from '../../support/text.js';
import type { Policy } from './allow/policy.js';
import type { Collector } from './collector.js';
import { overlaps } from './scan/match.js';
import { unfinishedKey } from './scan/private-keys.js';
import { needsSurroundings, spansIn } from './surroundings.js';

/** Bounds the blocks of one file that are held until the file is read. */
const MOST_WAITING = 500;

type Unread = OpaqueFile & { readonly commit: string };

/** What the history holds besides the secrets in its lines. */
export interface Files {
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

/** What the policy leaves out of the verdict is still not to be copied, so the redactor sees it. */
async function* judged(
  history: AsyncIterable<HistoryEntry>,
  policy: Policy,
  redactor: Redactor,
): AsyncGenerator<HistoryEntry> {
  for await (const entry of history) {
    if (!policy.skips(entry.path, entry.commit)) yield entry;
    else if (entry.kind === 'added') redactor.study(entry.text, entry.path);
  }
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

/** Reads the file that one commit added these blocks to, and takes only what touches them. */
async function scanInPlace(
  change: Change,
  blocks: readonly Block[],
  collector: Collector,
): Promise<void> {
  if (!blocks[0]) return;
  const { path, commit } = blocks[0];
  const place = { in: 'file', path, commit } as const;
  const file = (await readIfSmall(change.treeAt(commit), path)) ?? '';
  const added = spansIn(file, blocks);
  if (!added) {
    for (const { text, line } of blocks) collector.scan(text, { ...place, line });
    return;
  }
  const matches = collector.find(file, place);
  const touched = matches.filter((match) => added.some((span) => overlaps(span, match)));
  collector.take(touched, file, place);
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
  redactor: Redactor,
): Promise<Files> {
  const created = new Map<string, string[]>();
  const unread = new Map<string, Unread>();
  let isEdit = false;
  const waiting: Block[] = [];
  for await (const entry of withWholeKeys(judged(change.history(), policy, redactor))) {
    const { path, commit } = entry;
    if (entry.kind === 'file' || waiting.length >= MOST_WAITING) {
      await scanInPlace(change, waiting.splice(0), collector);
    }
    if (entry.kind === 'file') {
      isEdit = !entry.created;
      noteVersion(created, entry, commit);
    } else if (entry.kind === 'opaque') {
      unread.set(path, unread.get(path) ?? entry);
    } else {
      const place = { in: 'file', path, commit, line: entry.line } as const;
      const matches = collector.find(entry.text, place);
      if (isEdit && (matches.length > 0 || needsSurroundings(entry))) waiting.push(entry);
      else collector.take(matches, entry.text, place);
    }
  }
  await scanInPlace(change, waiting, collector);
  return { created, unread };
}
