// Tools that overwrite a body or read it back. What pr-ship added there would be lost at the tool's
// next run, or end up in its release notes or in a commit. One that writes a body once, or only
// keeps a block of its own in it, is none of them.

import { isDependencyBot } from './bots.js';
import { type Origin, TOOLS, type Tool, toolOf } from './tools.js';

type Keeper = Pick<Tool, 'name' | 'keepsBody'>;

/** These are not among `TOOLS`, whose titles and branches are excused. */
const OTHERS: readonly Keeper[] = [
  { name: 'Scala Steward', keepsBody: { mark: /^_Have a fantastic day writing Scala!_/m } },
  { name: "Mergify's queue", keepsBody: { branch: /^mergify\/merge-queue\/./ } },
  // Each of the rest makes a pull request of a commit, and keeps its body and message in step.
  { name: 'ghstack', keepsBody: { branch: /^gh\/[^/]+\/\d+\/head$/ } },
  {
    name: 'spr',
    keepsBody: { branch: /^spr\/[^/]+\/./, mark: /^\S+ \*Part of a stack created by \[spr\]/m },
  },
  {
    name: 'Sapling',
    keepsBody: { mark: /^\[\/\/\]: # \(BEGIN SAPLING FOOTER\)/m },
  },
  {
    name: 'stack-pr',
    keepsBody: {
      branch: /^[^/]+\/stack\/\d+$/,
      mark: /^Stacked PRs:\r?\n(?: \* #\d+\r?\n)* \* __->__#/,
    },
  },
  { name: "Mergify's CLI", keepsBody: { branch: /^stack\/.+(?:\/I[\da-f]{40}|--[\da-f]{8})$/ } },
];

/** The name of the tool that keeps a body. Anyone can pose as one, so this may spare a write but never a check. */
export function keeperOfBody(origin: Origin): string | undefined {
  const { author = '', branch = '', body = '' } = origin;
  if (isDependencyBot(author)) return /^dependabot/i.test(author) ? 'Dependabot' : 'Renovate';
  const opener = toolOf(origin);
  if (opener?.keepsBody) return opener.name;
  return [...TOOLS, ...OTHERS].find(
    ({ keepsBody }) => keepsBody?.branch?.test(branch) || keepsBody?.mark?.test(body),
  )?.name;
}
