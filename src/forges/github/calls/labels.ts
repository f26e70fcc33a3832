import type { Forge } from '../../../core/forge.js';
import { unless } from '../../../core/forge-error.js';
import type { LabelEvent } from '../../../core/pull.js';
import { memoize, once } from '../../../support/once.js';
import type { Api, Wire } from '../http/api.js';

export const labelCalls = (api: Api): Pick<Forge, 'labels' | 'labelEvents'> => ({
  labels: once(async () => {
    const labels = await api.all<{ name: string }>({
      doing: "list the repository's labels",
      needs: ['pull-requests: read'],
      route: 'GET /repos/{owner}/{repo}/labels',
    });
    return labels.map(({ name }) => name);
  }),

  labelEvents: memoize(async (number) => {
    const events = await api.all<Wire<'issue-event'>>({
      doing: 'read who changed the labels',
      needs: ['pull-requests: read'],
      route: 'GET /repos/{owner}/{repo}/issues/{number}/events',
      params: { number },
    });
    return events.flatMap(({ event, label, actor }): LabelEvent | [] => {
      if (!label?.name) return [];
      const action = event === 'labeled' ? 'added' : 'removed';
      const byBot = actor?.type === 'Bot';
      return { label: label.name, action, actor: actor?.login ?? 'ghost', byBot };
    });
  }),
});

/** Does nothing if the label exists. */
export async function createLabel(api: Api, name: string, color: string): Promise<void> {
  const call = api.send({
    doing: `create the label "${name}"`,
    needs: ['issues: write'],
    route: 'POST /repos/{owner}/{repo}/labels',
    params: { name, color },
  });
  await unless(call, 'already-exists');
}

/** Adds to the labels that are there. Gives them all, with any that a person has just added. */
export async function addLabels(
  api: Api,
  number: number,
  labels: readonly string[],
): Promise<string[]> {
  const all = await api.send<{ name: string }[]>(
    {
      doing: 'add labels',
      needs: ['pull-requests: write'],
      route: 'POST /repos/{owner}/{repo}/issues/{number}/labels',
      params: { number, labels },
    },
    // A pull request that was just opened can take a moment to be known everywhere.
    ['unresolved'],
  );
  return all.map(({ name }) => name);
}

/** Does nothing if the label is already gone. */
export async function removeLabel(api: Api, number: number, name: string): Promise<void> {
  const call = api.send({
    doing: `remove the label "${name}"`,
    needs: ['pull-requests: write'],
    route: 'DELETE /repos/{owner}/{repo}/issues/{number}/labels/{name}',
    params: { number, name },
  });
  await unless(call, 'not-found');
}
