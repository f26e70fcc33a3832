import { posix } from 'node:path';
import type { Tree } from '../change/tree.js';

/** A file whose presence, or whose text, shows that a tool is in use. */
export interface Clue {
  /** A pattern for names in the folder, or a path from it. */
  readonly file: RegExp | string;
  readonly holding?: RegExp;
  /** A file in the same folder that makes it mean something else. */
  readonly unless?: string;
}

/** A clue, and the folder in which it was found. */
interface Evidence {
  readonly folder: Folder;
  /** From the repository root. */
  readonly path: string;
  /** Of the text that shows it; the first, where the name is enough. */
  readonly line: number;
}

/** Whether `path` is `folder` or lies below it. The root is `''`. */
export function isWithin(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** The part of a path that lies below a folder. */
export function below(folder: Folder, path: string): string {
  return folder.path ? path.slice(folder.path.length + 1) : path;
}

const roots = new WeakMap<Tree, Promise<Folder>>();

/** One folder of a tree. Detection asks the same things many times, so answers are remembered. */
export class Folder {
  /** This folder, then each one above it up to the root. */
  readonly lineage: readonly Folder[];
  private readonly answers = new Map<unknown, Promise<unknown>>();

  private constructor(
    readonly tree: Tree,
    /** From the repository root, which is `''`. */
    readonly path: string,
    /** Subfolders end in `/`. */
    readonly names: readonly string[],
    parent?: Folder,
  ) {
    this.lineage = [this, ...(parent?.lineage ?? [])];
  }

  /** The way into the model. All who ask about one tree share what is known of it. */
  static root(tree: Tree): Promise<Folder> {
    const root = roots.get(tree) ?? tree.list('').then((names) => new Folder(tree, '', names));
    roots.set(tree, root);
    return root;
  }

  /** The path from the root of something in this folder. */
  pathOf(name: string): string {
    return posix.join(this.path, name);
  }

  has(name: string): boolean {
    return this.names.includes(name);
  }

  /** Does the work the first time that this folder is asked `question`. */
  remember<T>(question: unknown, work: () => Promise<T>): Promise<T> {
    if (!this.answers.has(question)) this.answers.set(question, work());
    return this.answers.get(question) as Promise<T>;
  }

  /** The folder that a relative path leads to, if it exists in the tree. */
  async resolve(relative: string): Promise<Folder | undefined> {
    if (posix.isAbsolute(relative)) return undefined;
    let folder: Folder | undefined = this;
    for (const name of relative.split('/')) {
      if (name === '..') folder = folder?.lineage[1];
      else if (name !== '.' && name !== '') folder = await folder?.child(name);
    }
    return folder;
  }

  /** The nearest folder above a path from this one. The path need not be in the tree. */
  async holding(relative: string): Promise<Folder> {
    const parent = posix.dirname(relative);
    return (await this.remember(`${parent}/.`, () => this.resolve(parent))) ?? this.holding(parent);
  }

  async read(relative: string): Promise<string | undefined> {
    const folder = await this.resolve(posix.dirname(relative));
    const name = posix.basename(relative);
    if (!folder?.has(name)) return undefined;
    return folder.remember(name, () => this.tree.read(folder.pathOf(name)));
  }

  /** A test by names alone, which reads nothing: false means that `find` finds nothing. */
  mayHold(clues: readonly Clue[]): boolean {
    return clues.some((clue) => this.candidates(clue).length > 0);
  }

  find(clues: readonly Clue[]): Promise<Evidence | undefined> {
    return this.remember(clues, async () => {
      for (const clue of clues) {
        for (const name of this.candidates(clue)) {
          const line = await this.lineHolding(name, clue.holding);
          if (line) return { folder: this, path: this.pathOf(name), line };
        }
      }
      return undefined;
    });
  }

  /** The nearest evidence, here or above. */
  async findAbove(clues: readonly Clue[]): Promise<Evidence | undefined> {
    for (const folder of this.lineage) {
      const evidence = folder.mayHold(clues) ? await folder.find(clues) : undefined;
      if (evidence) return evidence;
    }
    return undefined;
  }

  private candidates({ file, unless }: Clue): readonly string[] {
    if (unless && this.has(unless)) return [];
    if (typeof file !== 'string') return this.names.filter((name) => file.test(name));
    return this.has(file.slice(0, file.indexOf('/') + 1) || file) ? [file] : [];
  }

  private async lineHolding(name: string, pattern?: RegExp): Promise<number | undefined> {
    if (!pattern && this.has(name)) return 1;
    const text = await this.read(name);
    const at = pattern ? text?.search(pattern) : 0;
    return at === -1 ? undefined : text?.slice(0, at).split('\n').length;
  }

  private async child(name: string): Promise<Folder | undefined> {
    if (!this.has(`${name}/`)) return undefined;
    const path = this.pathOf(name);
    return this.remember(
      `${name}/`,
      async () => new Folder(this.tree, path, await this.tree.list(path), this),
    );
  }
}
