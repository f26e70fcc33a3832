import type { Git } from '../../../src/change/git.js';
import { readChange } from '../../../src/change/read.js';
import { cached } from '../compare/cache.js';
import { type Fix, mineFixes } from './fixes.js';
import type { Options } from './options.js';
import { ours, type Warning } from './ours.js';
import { addedLines, type Lines, theirs } from './peers.js';
import { excerpt, shuffled } from './sample.js';

type Case = Fix & { readonly git: Git };

/** The repositories take turns, so that none with a long history outweighs the others. */
async function chooseCases({ repositories, fixes, seed, cache }: Options): Promise<Case[]> {
  const all: (Case & { turn: number })[] = [];
  for (const git of repositories) {
    const key = [await git.text(['rev-parse', 'HEAD']), mineFixes.toString()];
    const mined = await cached(cache, key, () => mineFixes(git));
    const own = shuffled(mined, seed, ({ commit }) => commit);
    all.push(...own.map((fix, turn) => ({ ...fix, git, turn })));
  }
  return shuffled(all, seed, ({ commit }) => commit)
    .sort((a, b) => a.turn - b.turn)
    .slice(0, fixes);
}

/** Undoes real typo fixes, each on top of its own commit, and prints which tools report the word. */
export async function printRecall(options: Options): Promise<void> {
  const cases = await chooseCases(options);
  const own: Warning[][] = [];
  const lines: Lines[] = [];
  for (const { git, commit, parent } of cases) {
    const known = { mergeBase: commit, boundary: [commit] };
    const change = options.view(await readChange(git, { base: commit, head: parent, known }));
    own.push(await ours(change, ''));
    lines.push(await addedLines(change));
  }
  const tools = [
    { name: 'pr-ship', warnings: own },
    ...options.peers.map((peer) => ({ name: peer.name, warnings: theirs(peer, lines) })),
  ];
  const finders = cases.map(({ commit, wrong, right, text }, at) => {
    const isIt = ({ word }: Warning): boolean => word.toLowerCase() === wrong.toLowerCase();
    const names = tools.filter(({ warnings }) => warnings[at]?.some(isIt)).map(({ name }) => name);
    const line = excerpt(text, text.indexOf(wrong));
    console.log([commit.slice(0, 10), names.join(',') || 'none', wrong, right, line].join('\t'));
    return names;
  });
  for (const { name } of tools) {
    const found = finders.filter((names) => names.includes(name)).length;
    console.log(`${name} finds ${found} of ${cases.length} typo fixes`);
  }
}
