import { isTest } from '../../../project/file-kinds.js';
import type { Clue } from '../../../project/folder.js';
import { isWithin } from '../../../project/folder.js';
import type { Use } from '../script/use.js';
import { type Check, usesOn } from './job.js';

const END_TO_END = /(?:^|[/.])(?:e2e|cypress|cy|playwright)[/.]/;
const BROWSER_CONFIG: readonly Clue[] = [{ file: /^(?:playwright|cypress)\.config\./ }];
/** A tag of the project's own, such as `integration`, rather than one that a runner has anyway. */
const GO_TAG = /^\/\/go:build (?!linux\b|unix\b|amd64\b|cgo\b|go1\.)(\w+)$/m;

/** Whether a runner reads the language of a test, and yet leaves it to another command. */
async function passesOver({ tool, folder, command }: Use, path: string): Promise<boolean> {
  if (tool.name === 'go test') {
    const tag = GO_TAG.exec((await folder.tree.read(path)) ?? '')?.[1];
    return tag !== undefined && !command.some(({ text }) => text.includes(tag));
  }
  if (!END_TO_END.test(path) || /^(?:playwright|cypress)$/.test(tool.name)) return false;
  return tool.stack.name === 'JavaScript' && Boolean(await folder.findAbove(BROWSER_CONFIG));
}

async function reaches(check: Check, path: string): Promise<boolean> {
  const { uses, unknown } = check.effects;
  const isRunner = ({ tool }: Use): boolean => tool.groups.includes('test');
  // Nothing is known of what it runs, so nothing is said against it.
  if (!uses.some(isRunner) || unknown.some(({ followed }) => !followed))
    return isWithin(path, check.folder.path);
  for (const use of usesOn(check, { path }).filter(isRunner)) {
    if (!(await passesOver(use, path))) return true;
  }
  return false;
}

/** Those of the files that a test command is known not to run: by their folder, language or kind. */
export async function outOfReach(check: Check, paths: readonly string[]): Promise<string[]> {
  const missed: string[] = [];
  // Rust keeps tests in its sources.
  for (const path of paths.filter((one) => isTest(one) || one.endsWith('.rs'))) {
    if (!(await reaches(check, path))) missed.push(path);
  }
  return missed;
}
