// The names that people chose lately. Those of tools and of GitHub say nothing of a convention.

import type { Git } from '../../change/git.js';
import type { Config } from '../../config/config.js';
import { isBotName, isCodingAgent } from '../../conventions/bots.js';
import { namerOf } from '../../conventions/branch/namer.js';
import { isTrunk } from '../../conventions/branch/trunks.js';
import { isRevert } from '../../conventions/commits/message.js';
import { toolOfBranch } from '../../conventions/tools.js';
import {
  type Merged,
  readHistory,
  remoteBranches,
  type Trunk,
  type UsedBranch,
  withKnownTitles,
} from '../history.js';

export interface Sample {
  /** How many changes were read, whoever made them. */
  readonly changes: number;
  readonly titles: readonly string[];
  readonly branches: readonly UsedBranch[];
}

/** With fewer merged branches than this, those on the remote are read too. */
const FEW = 10;
const RECENT = 100;
/** Where tools make most changes, the sample reaches further back for this many of people's. */
const WANTED = 40;
const FURTHEST = 500;
/** Beyond the last changes, only the trunk's last two years count. */
const LATELY_SECONDS = 2 * 365 * 24 * 3600;

function isPersons({ author, branch = '' }: { author: string; branch?: string }): boolean {
  return !isBotName(author) && !isCodingAgent(author) && !toolOfBranch(branch);
}

function latest(history: readonly Merged[], counts: (change: Merged) => boolean): Merged[] {
  const recent = history.slice(0, RECENT).filter(counts);
  return recent.length >= WANTED ? recent : history.filter(counts).slice(0, WANTED);
}

export async function readSample(git: Git, trunk: Trunk, config: Config): Promise<Sample> {
  const last = await git.text(['rev-list', '--max-count=1', '--timestamp', trunk.sha]);
  const since = Math.max(0, Number.parseInt(last, 10) - LATELY_SECONDS);
  const recent = await readHistory(git, trunk.sha, RECENT);
  const earlier =
    recent.length < RECENT
      ? []
      : (await readHistory(git, trunk.sha, FURTHEST, since)).slice(RECENT);
  // A repository may have changed its way of merging, so the recent changes are read on their own.
  const history = [recent, earlier].flatMap(withKnownTitles);
  const titled = latest(history, (one) => !!one.title && !isRevert(one.title) && isPersons(one));

  const isChosen = (used: UsedBranch): boolean =>
    isPersons(used) &&
    !isTrunk(used.branch, config, trunk.branch) &&
    !namerOf({ branch: used.branch });
  // A fork's branch never blocks.
  const hasOwnBranch = ({ branch, author, fork }: Merged): boolean =>
    branch !== undefined && !fork && isChosen({ branch, author });
  const merged = latest(history, hasOwnBranch).map(({ branch = '', author }) => ({
    branch,
    author,
  }));
  // A squash leaves no trace of its branch, so those that still exist stand in.
  const unmerged = merged.length < FEW ? await remoteBranches(git, since) : [];
  const isNew = (used: UsedBranch): boolean => !merged.some(({ branch }) => branch === used.branch);
  return {
    changes: history.length,
    titles: titled.map(({ title = '' }) => title),
    branches: [...merged, ...unmerged.filter(isChosen).filter(isNew).slice(0, WANTED)],
  };
}
