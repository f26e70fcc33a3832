import { failedWith } from '../../../core/forge-error.js';
import type { NewPull, Pull, PullEdit, PullFilter } from '../../../core/pull.js';
import type { Api } from '../http/api.js';
import { headName, toPull, type WirePull } from '../pull.js';

const MARK_READY = `mutation($id: ID!) {
  markPullRequestReadyForReview(input: { pullRequestId: $id }) { pullRequest { isDraft } }
}`;

export class Pulls {
  constructor(private readonly api: Api) {}

  async get(number: number): Promise<Pull> {
    const wire = await this.api.send<WirePull>({
      doing: `read pull request #${number}`,
      needs: ['pull-requests: read'],
      route: 'GET /repos/{owner}/{repo}/pulls/{number}',
      params: { number },
    });
    return toPull(wire);
  }

  async list(filter: PullFilter): Promise<Pull[]> {
    return (await this.listWire(filter)).map(toPull);
  }

  async create({ forkOwner, ...pull }: NewPull): Promise<{ pull: Pull; created: boolean }> {
    const find = async (): Promise<WirePull | undefined> =>
      (await this.listWire({ state: 'open', head: pull.head, forkOwner, base: pull.base }))[0];
    try {
      const wire = await this.api.create(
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
  }

  /**
   * Reads the pull request and writes what `decide` makes of it, if anything. GitHub has no
   * conditional write, so a retry reads again: a person may have typed during the wait.
   */
  update(number: number, decide: (live: Pull) => PullEdit | undefined): Promise<Pull> {
    return this.api.retry(async () => {
      const live = await this.get(number);
      const edit = decide(live);
      if (!edit) return live;
      const wire = await this.api.once<WirePull>({
        doing: `update pull request #${number}`,
        needs: ['pull-requests: write'],
        route: 'PATCH /repos/{owner}/{repo}/pulls/{number}',
        params: { number, ...edit },
      });
      return toPull(wire);
    });
  }

  async markReady({ number, id }: Pull): Promise<void> {
    const doing = `mark pull request #${number} ready for review`;
    const needs = ['pull-requests: write', 'contents: write'] as const;
    await this.api.graphql({ doing, needs }, MARK_READY, { id });
  }

  private listWire({ head, forkOwner, ...filter }: PullFilter): Promise<WirePull[]> {
    // GitHub ignores a `head` without an owner, and would list every pull request.
    const qualified = head && headName(head, forkOwner ?? this.api.owner);
    return this.api.send({
      doing: 'list pull requests',
      needs: ['pull-requests: read'],
      route: 'GET /repos/{owner}/{repo}/pulls',
      params: { ...filter, head: qualified, sort: 'updated', direction: 'desc', per_page: 100 },
    });
  }
}
