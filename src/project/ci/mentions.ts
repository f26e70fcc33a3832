import { readIfSmall, type Tree } from '../../change/tree.js';
import { workflowPaths } from '../workflows.js';

/** A script, a local action, or an action that is named after a check. A local workflow is read anyway. */
const MAY_CHECK =
  /\brun["']?\s*:|\buses["']?\s*:\s*["']?(?![.$]\/\.github\/workflows\/[^/\s]+\.ya?ml)(?:[.$]\/|\S*(?:lint|check|spell|typos|ruff|black|isort|pre-commit|prek|cargo|fmt))(?!out)/i;

/** A look at the workflows' text, so that those which only use pr-ship are never parsed. */
export async function mayRunChecks(tree: Tree): Promise<boolean> {
  for (const path of await workflowPaths(tree)) {
    if (MAY_CHECK.test((await readIfSmall(tree, path)) ?? '')) return true;
  }
  return false;
}
