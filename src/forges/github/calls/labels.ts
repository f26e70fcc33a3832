import { unless } from '../../../core/forge-error.js';
import type { LabelEvent } from '../../../core/pull.js';
import type { Api, Wire } from '../http/api.js';

export class Labels {
  constructor(private readonly api: Api) {}

  /** The names of the repository's labels. */
  async list(): Promise<string[]> {
    const labels = await this.api.all<{ name: string }>({
      doing: "list the repository's labels",
      needs: ['pull-requests: read'],
      route: 'GET /repos/{owner}/{repo}/labels',
    });
    return labels.map(({ name }) => name);
  }

  /** Does nothing if the label exists. */
  async create(name: string, color: string): Promise<void> {
    const call = this.api.send({
      doing: `create the label "${name}"`,
      needs: ['issues: write'],
      route: 'POST /repos/{owner}/{repo}/labels',
      params: { name, color },
    });
    await unless(call, 'already-exists');
  }

  /** Adds to the labels that are there. */
  async add(number: number, labels: readonly string[]): Promise<void> {
    await this.api.send(
      {
        doing: 'add labels',
        needs: ['pull-requests: write'],
        route: 'POST /repos/{owner}/{repo}/issues/{number}/labels',
        params: { number, labels },
      },
      // A pull request that was just opened can take a moment to be known everywhere.
      ['unresolved'],
    );
  }

  /** Does nothing if the label is already gone. */
  async remove(number: number, name: string): Promise<void> {
    const call = this.api.send({
      doing: `remove the label "${name}"`,
      needs: ['pull-requests: write'],
      route: 'DELETE /repos/{owner}/{repo}/issues/{number}/labels/{name}',
      params: { number, name },
    });
    await unless(call, 'not-found');
  }

  /** Oldest first. */
  async events(number: number): Promise<LabelEvent[]> {
    const events = await this.api.all<Wire<'issue-event'>>({
      doing: 'read who changed the labels',
      needs: ['pull-requests: read'],
      route: 'GET /repos/{owner}/{repo}/issues/{number}/events',
      params: { number },
    });
    return events.flatMap(({ event, label, actor }) => {
      if (!label?.name) return [];
      const action = event === 'labeled' ? 'added' : 'removed';
      const byBot = actor?.type === 'Bot';
      return { label: label.name, action, actor: actor?.login ?? 'ghost', byBot };
    });
  }
}
