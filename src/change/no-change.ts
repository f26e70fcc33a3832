import type { Change } from './change.js';
import { EMPTY_TREE } from './git-tree.js';

async function* nothing(): AsyncGenerator<never> {}

/** No commit and no file. It needs no repository. */
export const NO_CHANGE: Change = {
  base: '',
  head: '',
  mergeBase: undefined,
  commits: [],
  files: [],
  before: EMPTY_TREE,
  after: EMPTY_TREE,
  target: EMPTY_TREE,
  diff: nothing,
  history: nothing,
  patches: nothing,
  precedents: async () => [],
  treeAt: () => EMPTY_TREE,
  copy: async () => false,
  renamedIn: async () => new Map(),
};

/** A commit that is only a message so far. */
export function ofMessage(message: string): Change {
  const [subject = '', ...lines] = message.split('\n');
  const [author, body] = [{ name: '', email: '' }, lines.join('\n').trim()];
  return { ...NO_CHANGE, commits: [{ sha: '', parents: [], author, subject, body, staged: true }] };
}
