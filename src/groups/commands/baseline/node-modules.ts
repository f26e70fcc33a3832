import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathInside } from '../../../support/inside.js';
import { wordSet } from '../../../support/word-list.js';

/** Results that tools keep there. They would be the change's, and be overwritten with the base's. */
const CACHES = wordSet('.cache .tmp .vite .vite-temp .vitest');

/** The work tree, and the copy that borrows from it. Both are absolute. */
export interface Loan {
  readonly from: string;
  readonly to: string;
}

export function link(target: string, path: string): void {
  const isFolder = fs.statSync(target, { throwIfNoEntry: false })?.isDirectory();
  // Windows lets anyone make a junction, but no link to a file.
  if (process.platform !== 'win32' || isFolder) fs.symlinkSync(target, path, 'junction');
  else fs.copyFileSync(target, path);
}

/** A link to one of the repository's own packages must lead to the copy of that package. */
function targetOf(entry: string, { from, to }: Loan): string {
  const own = fs.existsSync(entry) ? pathInside(from, fs.realpathSync(entry)) : undefined;
  const isPackage = own !== undefined && !own.split('/').includes('node_modules');
  return isPackage && fs.existsSync(join(to, own)) ? join(to, own) : entry;
}

/**
 * Makes a folder of links, one for each package. Whatever then removes or replaces a package in the
 * copy meets only a link.
 */
export function lendNodeModules(path: string, loan: Loan): void {
  fs.mkdirSync(join(loan.to, path), { recursive: true });
  for (const entry of fs.readdirSync(join(loan.from, path), { withFileTypes: true })) {
    const own = join(path, entry.name);
    const [source, copy] = [join(loan.from, own), join(loan.to, own)];
    if (CACHES.has(entry.name)) continue;
    if (entry.isDirectory() && /^@|^\.bin$/.test(entry.name)) lendNodeModules(own, loan);
    // The scripts that pnpm puts in .bin find their package from where they are.
    else if (entry.isFile()) fs.copyFileSync(source, copy);
    else link(entry.isSymbolicLink() ? targetOf(source, loan) : source, copy);
  }
}
