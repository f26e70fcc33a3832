import { readIfSmall, type Tree } from '../../change/tree.js';
import { workflowPaths } from '../workflows.js';

/** A script, a local action or workflow, or an action that is named after a check. */
const MAY_CHECK =
  /\brun["']?\s*:|\buses["']?\s*:\s*["']?(?:[.$]\/|\S*(?:lint|check|spell|typos|ruff|black|isort|pre-commit|prek|cargo|fmt))(?!out)/i;

/** A look at the workflows' text, so that those which only use pr-ship are never parsed. */
export async function mayRunChecks(tree: Tree): Promise<boolean> {
  for (const path of await workflowPaths(tree)) {
    if (MAY_CHECK.test((await readIfSmall(tree, path)) ?? '')) return true;
  }
  return false;
}
