import { piecesOf } from '../../../support/text.js';

/** What one config file allows. Its globs are as in `.gitignore`, from the file's folder. */
export interface WordList {
  readonly words: readonly string[];
  readonly globs: readonly string[];
}

/** A config file of another tool. `read` takes paths from the file's folder. */
export interface ToolFile {
  readonly path: string;
  readonly text: string;
  readonly read: (path: string) => Promise<string>;
}

export interface ListReader {
  /** The names that the tool's config has in a folder. */
  readonly names: RegExp;
  readonly read: (file: ToolFile) => Promise<WordList>;
}

/** The entries of a list with commas or line breaks between them, and `#` comments. */
export function entriesOf(text: string): string[] {
  return piecesOf(text.replace(/(?:^|\s)#.*/g, ''), /[,\n]/);
}

export async function wordsOfFiles(file: ToolFile, paths: readonly string[]): Promise<string[]> {
  return (await Promise.all(paths.map(file.read))).flatMap(entriesOf);
}
