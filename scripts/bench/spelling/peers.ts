import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import type { Change } from '../../../src/change/change.js';
import { isMachineWritten } from '../../../src/project/file-kinds.js';
import type { Warning } from './ours.js';
import { excerpt } from './sample.js';

/** The lines that a change adds, by path. */
export type Lines = ReadonlyMap<string, readonly string[]>;

interface Peer {
  readonly name: string;
  readonly args: readonly string[];
  /** Gives the path, the line, the word and the correction. */
  readonly finding: RegExp;
}

const PEERS: readonly Peer[] = [
  {
    name: 'typos',
    args: ['--isolated', '--hidden', '--no-ignore', '--no-check-filenames', '--format', 'brief'],
    finding: /^\.\/(.+?):(\d+):\d+: (?:error: )?`(.+?)` (?:should be|->) `(.+?)`/gm,
  },
  {
    name: 'codespell',
    args: ['--check-hidden', '--disable-colors'],
    finding: /^\.\/(.+?):(\d+): (\S+) ==> ([^,\n]+)/gm,
  },
];

export function installedPeers(): Peer[] {
  return PEERS.filter(({ name }) => {
    const isThere = spawnSync(name, ['--version']).status === 0;
    if (!isThere) console.error(`${name} is not on the PATH, so it is left out.`);
    return isThere;
  });
}

export async function addedLines(change: Change, title = ''): Promise<Lines> {
  const lines = new Map([['-', [title, ...change.commits.map(({ subject }) => subject)]]]);
  for await (const block of change.diff()) {
    if (block.kind !== 'added' || isMachineWritten(block.path)) continue;
    lines.set(block.path, (lines.get(block.path) ?? []).concat(block.text.split('\n')));
  }
  return lines;
}

/** What a peer says of each change. Files keep their names, since typos goes by the type of file. */
export function theirs(peer: Peer, changes: readonly Lines[]): Warning[][] {
  const folder = mkdtempSync(join(tmpdir(), 'pr-ship-spelling-'));
  try {
    const files = changes.flatMap((own, change) =>
      [...own].map(([where, lines]) => ({ change, where, lines })),
    );
    for (const [index, { where, lines }] of files.entries()) {
      // With a prefix, no file is taken for the peer's config.
      const file = join(folder, String(index), `_-${basename(where)}`);
      mkdirSync(dirname(file));
      writeFileSync(file, lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'));
    }
    const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 29 } as const;
    const { stdout } = spawnSync(peer.name, [...peer.args, '.'], options);
    const warnings = changes.map((): Warning[] => []);
    for (const [, path = '', number, word = '', note = ''] of stdout.matchAll(peer.finding)) {
      const { change = 0, where = '', lines = [] } = files[Number.parseInt(path, 10)] ?? {};
      const line = lines[Number(number) - 1] ?? '';
      warnings[change]?.push({ word, where, text: excerpt(line, line.indexOf(word)), note });
    }
    return warnings;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
