import { isVendored } from './file-kinds.js';
import { below, type Folder } from './folder.js';

/** Files here are often broken on purpose, and a manifest among them is no project of its own. */
export const FIXTURES =
  /(?:^|\/)(?:_*fixtures?(?:[-_][\w-]*)?|test[-_]?data|tests\/(?:ui|fail|compile-fail)|[^/]*\{\{[^/]*)\//i;
const SAMPLES = /(?:^|\/)(?:examples?|samples?|templates?)\//i;

/** Whether a folder below `top` only shows how a project could look. */
export function isSample(top: Folder, folder: string): boolean {
  const path = `${below(top, folder)}/`;
  return FIXTURES.test(path) || SAMPLES.test(path) || isVendored(path);
}
