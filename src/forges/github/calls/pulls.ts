import type { Forge } from '../../../core/forge.js';
import { failedWith } from '../../../core/forge-error.js';
import type { Fork, Pull, PullEdit } from '../../../core/pull.js';
import { memoize } from '../../../support/once.js';
import type { Api } from '../http/api.js';
import { toPull, type WirePull } from '../pull.js';
import { getPull, listPulls, pullToJudge, sharesOwner } from './read-pulls.js';

const MARK_READY = `mutation($id: ID!) {
  markPullRequestReadyForReview(input: { pullRequestId: $id }) { pullRequest { isDraft } }
}`;

function fromFork(api: Api, fork: Fork, branch: string): { head: string; head_repo?: string } {
  const head = `${fork.owner}:${branch}`;
  // Only where it is needed: a remote may still have the name that the fork had before a rename.
  return sharesOwner(api, fork) ? { head, head_repo: `${fork.owner}/${fork.name}` } : { head };
}

async function patch(api: Api, number: number, edit: PullEdit): Promise<Pull> {
  try {
    return toPull(
      await api.once<WirePull>({
        doing: `update pull request #${number}`,
        needs: ['pull-requests: write'],
        route: 'PATCH /repos/{owner}/{repo}/pulls/{number}',
        params: { number, ...edit },
      }),
    );
  } catch (error) {
    if (!failedWith(error, 'too-large')) throw error;
    // It may be only the answer that failed.
    const now = await getPull(api, number);
    const { title = now.title, body = now.body, base = now.base.ref } = edit;
    if (title !== now.title || body !== now.body || base !== now.base.ref) throw error;
    return now;
  }
}

/** GitHub has no conditional write, so a retry reads again: a person may have typed during the wait. */
export function updatePull(
  api: Api,
  number: number,
  decide: (live: Pull) => PullEdit | undefined,
): Promise<Pull> {
  return api.retry(async () => {
    const live = await getPull(api, number);
    const edit = decide(live);
    return edit ? patch(api, number, edit) : live;
  });
}

export const pullCalls = (
  api: Api,
): Pick<Forge, 'pull' | 'pulls' | 'mergedFrom' | 'open' | 'update' | 'markReady'> => ({
  pull: (number) => pullToJudge(api, number),
  update: (number, decide) => updatePull(api, number, decide),
  pulls: async (filter) => (await listPulls(api, filter)).map(toPull),

  mergedFrom: memoize(async (branch: string) => {
    const closed = (await listPulls(api, { state: 'closed', head: branch })).map(toPull);
    return closed
      .filter(({ state }) => state === 'merged')
      .map(({ number, head, base }) => ({ number, headSha: head.sha, into: base.ref }))
      .sort((a, b) => b.number - a.number);
  }),

  async open({ fork, ...pull }) {
    const find = async (): Promise<WirePull | undefined> =>
      (await listPulls(api, { state: 'open', head: pull.head, fork, base: pull.base }))[0];
    try {
      const wire = await api.create(
        {
          doing: 'open the pull request',
          needs: ['pull-requests: write'],
          route: 'POST /repos/{owner}/{repo}/pulls',
          params: { ...pull, ...(fork && fromFork(api, fork, pull.head)) },
        },
        find,
      );
      return { pull: toPull(wire), created: true };
    } catch (error) {
      if (!failedWith(error, 'already-exists', 'too-large')) throw error;
      const existing = await find();
      if (!existing) throw error;
      return { pull: toPull(existing), created: error.kind === 'too-large' };
    }
  },

  async markReady({ number, id }) {
    const doing = `mark pull request #${number} ready for review`;
    const needs = ['pull-requests: write', 'contents: write'] as const;
    await api.graphql({ doing, needs }, MARK_READY, { id });
  },
});
