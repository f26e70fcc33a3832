// Runs both builds on one repository. `pool.ts` starts it and sends it its assignment.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { Git } from '../../../src/change/git.js';
import type { Assignment, Comparison, RepositoryResult } from './assignment.js';
import { cached } from './cache.js';
import { branchOutputs, repositoryOutputs } from './cli-outputs.js';
import { Clone } from './clone.js';
import { SETTINGS } from './environment.js';
import { type FirstRun, HostedPull, QUIET_RERUN } from './hosted-pull.js';
import { labelsOf } from './labels.js';
import { type PullRequest, recentPullRequests } from './pull-requests.js';

const [assignment] = (await once(process, 'message')) as [Assignment];
const { repository, oldDist, newDist, count, cache } = assignment;
const fullName = `${repository.owner}/${repository.name}`;
const source = new Git(repository.path);
const clone = new Clone(repository);
const labels = await labelsOf(source, repository.labels);
const circumstances = { fullName, labels, SETTINGS, tools: readdirSync(process.env.PATH ?? '') };

async function runOld(change: PullRequest): Promise<FirstRun> {
  const hosted = await HostedPull.open(clone, change, labels);
  const { outputs, state } = await hosted.run(oldDist);
  hosted.close();
  return { outputs: { ...outputs, ...(await branchOutputs(oldDist, clone)) }, state };
}

async function compareChange(change: PullRequest): Promise<Comparison> {
  clone.showPull(change);
  const old = await cached(cache, [circumstances, change], () => runOld(change));
  const hosted = await HostedPull.open(clone, change, labels);
  const { outputs } = await hosted.run(newDist);
  const rerun = await hosted.rerun(newDist, old.state);
  hosted.close();
  return {
    subject: `${fullName} ${change.base.slice(0, 10)}..${change.head.slice(0, 10)} ${change.title}`,
    before: { ...old.outputs, ...QUIET_RERUN },
    after: { ...outputs, ...rerun, ...(await branchOutputs(newDist, clone)) },
  };
}

/** At a commit that is known to be readable, which the tip need not be. */
async function compareRepository(commit: string): Promise<Comparison> {
  clone.showDefaultBranch(commit);
  return {
    subject: `${fullName} at ${commit.slice(0, 10)}`,
    before: await cached(cache, [circumstances, commit], () => repositoryOutputs(oldDist, clone)),
    after: await repositoryOutputs(newDist, clone),
  };
}

const { pulls, unreadable } = await recentPullRequests(source, count);
const comparisons: Comparison[] = [];
for (const change of pulls) comparisons.push(await compareChange(change));
if (pulls[0]) comparisons.push(await compareRepository(pulls[0].base));
const multiCommit = pulls.filter(({ commits }) => commits > 1).length;
const result: RepositoryResult = { changes: pulls.length, multiCommit, unreadable, comparisons };
// The listener keeps this process alive until the whole message has been read.
process.once('disconnect', () => process.exit()).send?.(result);
