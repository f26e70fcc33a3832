import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../support/errors.js';

/** A file's new content, not yet written. */
export interface Edit {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
  /** What changed it, in order. */
  readonly tools: readonly string[];
}

/** Changes to files of a work tree, gathered in memory so that they can be shown or written. */
export class Edits {
  private readonly files = new Map<string, Edit>();

  constructor(private readonly root: string) {}

  /** The content with the changes so far. Absent for what is not a regular file. */
  read(path: string): Buffer | undefined {
    if (!this.files.has(path)) {
      const before = contentOf(join(this.root, path));
      if (before) this.files.set(path, { path, before, after: before, tools: [] });
    }
    return this.files.get(path)?.after;
  }

  change(path: string, after: Buffer, tool: string): void {
    const edit = this.read(path) && this.files.get(path);
    if (edit) this.files.set(path, { ...edit, after, tools: [...new Set([...edit.tools, tool])] });
  }

  list(): Edit[] {
    return [...this.files.values()]
      .filter(({ before, after }) => !before.equals(after))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** Why an edit must not be written, if there is a reason. */
  obstacle({ path, before }: Edit): string | undefined {
    const file = join(this.root, path);
    if (!contentOf(file)?.equals(before)) return 'it was edited meanwhile';
    return (fs.statSync(file).mode & 0o200) === 0 ? 'it is read-only' : undefined;
  }

  /** Replaces the file in one step, so that it is never left half written. Gives the reason if it cannot. */
  write({ path, after }: Edit): string | undefined {
    const file = join(this.root, path);
    const draft = join(dirname(file), `.pr-ship-${process.pid}`);
    try {
      const { mode, uid, gid } = fs.statSync(file);
      fs.writeFileSync(draft, after, { flag: 'wx', mode });
      if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
      fs.chmodSync(draft, mode);
      fs.renameSync(draft, file);
      return undefined;
    } catch (error) {
      fs.rmSync(draft, { force: true });
      return messageOf(error);
    }
  }
}

/** Absent for a link, and for a file that is missing or cannot be read. */
export function contentOf(file: string): Buffer | undefined {
  try {
    return fs.lstatSync(file).isFile() ? fs.readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}
