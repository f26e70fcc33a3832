import { posix } from 'node:path';
import { isMachineWritten } from '../../../project/file-kinds.js';
import { below, type Folder, isWithin } from '../../../project/folder.js';
import { isFixture } from '../../../project/packages.js';
import { wordList } from '../../../support/word-list.js';
import { PRE_COMMIT_FILE } from './hook-config.js';

/** A file that the plan must find checks for. */
export interface Target {
  readonly path: string;
  /** For a script with no ending, the one that its first line stands for. */
  readonly ending?: string | undefined;
  /** The folders that may hold its checks, nearest first. */
  readonly folders: readonly Folder[];
  /** Whether it can be handed to a tool: a regular file that is there, and that a person wrote. */
  readonly checkable: boolean;
}

export interface ScopedFile {
  readonly path: string;
  /** It is deleted, or is a link or a submodule. Its package still counts as touched. */
  readonly gone?: boolean;
}

const INTERPRETER = /^#!.{0,100}?\b(python|node|ruby|(?:ba|da|k)?sh)[\d.]*(?:\s|$)/;
const ENDINGS: Readonly<Record<string, string>> = { python: 'py', node: 'js', ruby: 'rb' };

/** pre-commit knows a script by its interpreter. No other source of checks does, so only it costs a read. */
async function endingOf(top: Folder, path: string): Promise<string | undefined> {
  if (posix.extname(path) || !top.has(PRE_COMMIT_FILE)) return undefined;
  // What is too large to read is no script.
  const interpreter = INTERPRETER.exec((await top.read(path).catch(() => '')) ?? '')?.[1];
  return interpreter && (ENDINGS[interpreter] ?? 'sh');
}

export async function targetsIn(top: Folder, files: readonly ScopedFile[]): Promise<Target[]> {
  const targets: Target[] = [];
  for (const { path, gone } of files) {
    if (!isWithin(path, top.path)) continue;
    const inside = below(top, path);
    const checkable = !gone && !isMachineWritten(inside) && !isFixture(inside);
    const { lineage } = await top.holding(inside);
    const folders = lineage.slice(0, lineage.indexOf(top) + 1);
    targets.push({ path, folders, checkable, ending: await endingOf(top, inside) });
  }
  return targets;
}

const LANGUAGES = wordList('js css md yml sh py go rs java kt rb php cs');

/** All files, and one to come of each language that has none yet, so that a tool which is set up for it shows. */
export function wholeRepository(paths: readonly string[]): ScopedFile[] {
  const present = new Set(paths.map((path) => posix.extname(path).slice(1)));
  const toCome = LANGUAGES.filter((ending) => !present.has(ending)).map(
    (ending) => `new.${ending}`,
  );
  return [...paths, ...toCome, '.github/workflows/new.yml'].map((path) => ({ path }));
}
