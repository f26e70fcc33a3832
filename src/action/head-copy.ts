import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  symlinkSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Checkout } from '../change/fetch/checkout.js';
import type { Fetched } from '../change/fetch/history.js';
import { Git } from '../change/git.js';

const INSTALLED = /(?:^|\/)(?:node_modules|\.?venv|vendor|\.bundle)\/$/;
const LOCKFILE =
  /(?:[.-]lock(?:b|\.json|\.yaml)?|shrinkwrap\.json|requirements[^/]*\.txt|go\.sum)$/;
/** Folders that hold links of their own, which must lead to the branch's packages. */
const HOLDS_LINKS = /^(?:@|\.bin$)/;

/**
 * A real folder of links, so that ignore rules still match it, a tool's new cache lands here, and
 * a relative link to a package of the monorepo leads to the branch's copy of that package.
 */
function mirror(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.name === '.cache') continue;
    if (entry.isDirectory() && HOLDS_LINKS.test(entry.name)) mirror(source, target);
    else symlinkSync(entry.isSymbolicLink() ? readlinkSync(source) : source, target);
  }
}

/** Lets the commands under `root` use the dependencies that earlier steps installed in `lender`. */
export async function lendDependencies(lender: Checkout, root: string): Promise<void> {
  const untracked = await lender.git.fields(['ls-files', '-z', '--others', '--directory']);
  for (const folder of untracked.filter((path) => INSTALLED.test(path))) {
    const target = join(root, folder);
    if (existsSync(dirname(target)) && !existsSync(target)) {
      mirror(join(lender.root, folder), target);
    }
  }
}

/** Whether what was installed for the checkout is what `root` asks for. */
export async function pinsTheSame(checkout: Checkout, root: string): Promise<boolean> {
  const lockfiles = async (git: Git): Promise<string> =>
    (await git.fields(['ls-files', '-z', '--stage']))
      .filter((entry) => LOCKFILE.test(entry))
      .join();
  return (await lockfiles(checkout.git)) === (await lockfiles(new Git(root)));
}

/** Checks the head out below `temp`, for a job whose own checkout is of another commit. */
export async function copyOfHead(
  { change, scratch }: Fetched,
  checkout: Checkout,
  temp: string,
): Promise<string> {
  // Some tools name the project after its folder.
  const root = join(mkdtempSync(join(temp, 'head-')), basename(checkout.root));
  await scratch.git.text(['worktree', 'add', '--quiet', '--detach', root, change.head]);
  return root;
}
