import type { CommitStatus } from '../../core/checks.js';
import type { Forge, Lookups } from '../../core/forge.js';
import { memoize, once } from '../../support/once.js';
import { applyPlan } from './apply.js';
import { compareLink } from './compare-link.js';
import type { GitHub } from './connect.js';
import { failedStepOf } from './job-log.js';
import { shownChecks } from './shown-checks.js';

/** A failed lookup is remembered too, since its retries are spent. */
function lookupsOn(github: GitHub): Lookups {
  return {
    labels: once(() => github.labels.list()),
    labelEvents: memoize((pull: number) => github.labels.events(pull)),
    issue: memoize((number: number) => github.issues.get(number)),
    openIssues: once(() => github.issues.listOpen()),
    unresolvedThreads: memoize((pull: number) => github.reviews.unresolvedThreads(pull)),
    mergedFrom: memoize(async (branch: string) => {
      const closed = await github.pulls.list({ state: 'closed', head: branch });
      return closed
        .filter(({ state }) => state === 'merged')
        .map(({ number, head, base }) => ({ number, headSha: head.sha, into: base.ref }))
        .sort((a, b) => b.number - a.number);
    }),
    ownerTemplate: once(() => github.repository.ownerTemplate()),
  };
}

/** The `Forge` that makes these calls. */
export function githubForge(github: GitHub): Forge {
  const { repository, pulls, issues, reviews, comments, checks, workflows } = github;
  return {
    ...lookupsOn(github),
    repository: () => repository.get(),
    file: (path, branch) => repository.file(path, branch),
    viewer: () => repository.viewer(),
    pull: (number) => pulls.get(number),
    pulls: (filter) => pulls.list(filter),
    open: (pull) => pulls.create(pull),
    linkToOpen: compareLink,
    apply: (pull, plan, options) => applyPlan(github, pull, plan, options),
    update: (number, decide) => pulls.update(number, decide),
    markReady: (pull) => pulls.markReady(pull),
    assign: (pull, logins) => issues.assign(pull, logins),
    requestReviews: (pull, names) => reviews.request(pull, names),
    createIssue: (issue) => issues.create(issue),
    comments: (pull) => comments.list(pull),
    addComment: (pull, body) => comments.create(pull, body),
    editComment: (id, body) => comments.update(id, body),
    async checks(sha, own) {
      // Runs come last: a job whose run is not yet listed would pass for another app's check.
      const [checkRuns, statuses] = await Promise.all([checks.runs(sha), checks.statuses(sha)]);
      return shownChecks({ checkRuns, statuses, runs: await workflows.runs(sha) }, own);
    },
    async heldRuns(sha) {
      const held = (await workflows.runs(sha)).filter(
        (run) => run.conclusion === 'action_required',
      );
      return [...new Set(held.map(({ name }) => name))];
    },
    failedStep: async (job) => failedStepOf(await workflows.log(job)),
    async postStatus(sha, status) {
      const isSame = ({ context, state }: CommitStatus): boolean =>
        context.toLowerCase() === status.context.toLowerCase() && state === status.state;
      // This read only spares a repeat. If it fails for good, so does the write, with the true cause.
      const posted = await checks.statuses(sha).catch(() => []);
      if (!posted.some(isSame)) await checks.postStatus(sha, status);
    },
  };
}
