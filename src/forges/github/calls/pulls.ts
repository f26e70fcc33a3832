import type { Forge } from '../../../core/forge.js';
import { failedWith } from '../../../core/forge-error.js';
import type { Pull, PullEdit, PullFilter } from '../../../core/pull.js';
import { memoize } from '../../../support/once.js';
import type { Api } from '../http/api.js';
import { headName, toPull, type WirePull } from '../pull.js';

const MARK_READY = `mutation($id: ID!) {
  markPullRequestReadyForReview(input: { pullRequestId: $id }) { pullRequest { isDraft } }
}`;

export async function getPull(api: Api, number: number): Promise<Pull> {
  const wire = await api.send<WirePull>({
    doing: `read pull request #${number}`,
    needs: ['pull-requests: read'],
    route: 'GET /repos/{owner}/{repo}/pulls/{number}',
    params: { number },
  });
  return toPull(wire);
}

function list(api: Api, { head, forkOwner, ...filter }: PullFilter): Promise<WirePull[]> {
  // GitHub ignores a `head` without an owner, and would list every pull request.
  const qualified = head && headName(head, forkOwner ?? api.owner);
  return api.send({
    doing: 'list pull requests',
    needs: ['pull-requests: read'],
    route: 'GET /repos/{owner}/{repo}/pulls',
    params: { ...filter, head: qualified, sort: 'updated', direction: 'desc', per_page: 100 },
  });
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
    if (!edit) return live;
    const wire = await api.once<WirePull>({
      doing: `update pull request #${number}`,
      needs: ['pull-requests: write'],
      route: 'PATCH /repos/{owner}/{repo}/pulls/{number}',
      params: { number, ...edit },
    });
    return toPull(wire);
  });
}

export const pullCalls = (
  api: Api,
): Pick<Forge, 'pull' | 'pulls' | 'mergedFrom' | 'open' | 'update' | 'markReady'> => ({
  pull: (number) => getPull(api, number),
  update: (number, decide) => updatePull(api, number, decide),
  pulls: async (filter) => (await list(api, filter)).map(toPull),

  mergedFrom: memoize(async (branch: string) => {
    const closed = (await list(api, { state: 'closed', head: branch })).map(toPull);
    return closed
      .filter(({ state }) => state === 'merged')
      .map(({ number, head, base }) => ({ number, headSha: head.sha, into: base.ref }))
      .sort((a, b) => b.number - a.number);
  }),

  async open({ forkOwner, ...pull }) {
    const find = async (): Promise<WirePull | undefined> =>
      (await list(api, { state: 'open', head: pull.head, forkOwner, base: pull.base }))[0];
    try {
      const wire = await api.create(
        {
          doing: 'open the pull request',
          needs: ['pull-requests: write'],
          route: 'POST /repos/{owner}/{repo}/pulls',
          params: { ...pull, head: headName(pull.head, forkOwner) },
        },
        find,
      );
      return { pull: toPull(wire), created: true };
    } catch (error) {
      const existing = failedWith(error, 'already-exists') ? await find() : undefined;
      if (!existing) throw error;
      return { pull: toPull(existing), created: false };
    }
  },

  async markReady({ number, id }) {
    const doing = `mark pull request #${number} ready for review`;
    const needs = ['pull-requests: write', 'contents: write'] as const;
    await api.graphql({ doing, needs }, MARK_READY, { id });
  },
});
