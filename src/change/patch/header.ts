import type { ChangedFile } from '../change.js';
import { kindOfMode } from '../files.js';

/** What the lines above a file's first hunk say. */
export interface FileHeader {
  readonly path: string;
  readonly type: ChangedFile['kind'];
  readonly created: boolean;
  readonly deleted: boolean;
  /** True for a merge commit's file, whose hunks have one column for each parent. */
  readonly combined: boolean;
  /** The file's content in each parent that has it. */
  readonly oldBlobs: readonly string[];
  readonly newBlob: string | undefined;
}

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Undoes the C-style escapes of a name that git has put in quotes. */
export function unescaped(quoted: string): string {
  return quoted.replace(/\\([0-3][0-7]{2}|.)/g, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
  );
}

/** A path as git prints it, perhaps in quotes, with one character for each byte. */
function decodePath(printed: string): string {
  const bytes = printed.startsWith('"') ? unescaped(printed.slice(1, -1)) : printed;
  return Buffer.from(bytes, 'latin1').toString();
}

/** `lines` starts with the `diff` line. A merge's header gives no mode, hence `submoduleIds`. */
export function parseHeader(
  lines: readonly string[],
  submoduleIds: ReadonlySet<string>,
): FileHeader {
  const field = (name: string): string | undefined =>
    lines.find((line) => line.startsWith(name))?.slice(name.length + 1);
  const mergedPath = field('diff --combined');
  const newName = mergedPath ?? field('rename to');
  // Without a rename the line names one path twice, so its second half is the path, spaces and all.
  const pair = field('diff --git') ?? '';
  const path =
    newName === undefined
      ? decodePath(pair.slice((pair.length + 1) / 2)).slice('b/'.length)
      : decodePath(newName);

  const [ids = '', sameMode] = field('index')?.split(' ') ?? [];
  const [before = [], after = []] = ids
    .split('..')
    .map((side) => side.split(',').filter((id) => /[^0]/.test(id)));
  const [newMode, oldMode] = [field('new file mode'), field('deleted file mode')];
  const mode = newMode ?? oldMode ?? field('new mode') ?? sameMode;
  return {
    path,
    type: submoduleIds.has(after[0] ?? '') ? 'submodule' : kindOfMode(mode ?? ''),
    created: newMode !== undefined || field('rename to') !== undefined,
    deleted: oldMode !== undefined,
    combined: mergedPath !== undefined,
    oldBlobs: before,
    newBlob: after[0],
  };
}
