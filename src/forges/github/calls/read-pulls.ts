import { failedWith, unless } from '../../../core/forge-error.js';
import type { Fork, Pull, PullFilter } from '../../../core/pull.js';
import type { Api } from '../http/api.js';
import { toPull, type WirePull } from '../pull.js';

/** Whether `owner:branch` could mean a branch of the fork as well as one of the repository. */
export function sharesOwner(api: Api, { owner }: Fork): boolean {
  return owner.toLowerCase() === api.owner.toLowerCase();
}

function recent(api: Api, filter: Omit<PullFilter, 'fork'>): Promise<WirePull[]> {
  return api.send({
    doing: 'list pull requests',
    needs: ['pull-requests: read'],
    route: 'GET /repos/{owner}/{repo}/pulls',
    params: { ...filter, sort: 'updated', direction: 'desc', per_page: 100 },
  });
}

export async function listPulls(
  api: Api,
  { head, fork, ...filter }: PullFilter,
): Promise<WirePull[]> {
  if (!head) return recent(api, filter);
  // GitHub ignores a `head` without an owner, and would list every pull request.
  const all = await recent(api, { ...filter, head: `${(fork ?? api).owner}:${head}` });
  if (!fork) return all.filter((wire) => !toPull(wire).fork);
  if (!sharesOwner(api, fork)) return all;
  return all.filter((wire) => wire.head.repo?.name.toLowerCase() === fork.name.toLowerCase());
}

function inEvent({ eventPull }: Api, number: number): WirePull | undefined {
  return eventPull?.number === number ? eventPull : undefined;
}

/** GitHub refuses to read a pull request whose diff it cannot count. A listing holds no counts. */
async function live(api: Api, number: number): Promise<WirePull> {
  try {
    return await api.send<WirePull>({
      doing: `read pull request #${number}`,
      needs: ['pull-requests: read'],
      route: 'GET /repos/{owner}/{repo}/pulls/{number}',
      params: { number },
    });
  } catch (error) {
    if (!failedWith(error, 'too-large')) throw error;
    const head = inEvent(api, number)?.head.label;
    const listed = await unless(recent(api, { state: 'all', head }), 'too-large');
    const found = listed?.find((wire) => wire.number === number);
    if (!found) throw error;
    return found;
  }
}

/** The pull request as it is now, which is all that a write may go by. */
export async function getPull(api: Api, number: number): Promise<Pull> {
  const wire = await live(api, number);
  const event = inEvent(api, number);
  // An answer that is silent on stacks does not outweigh the event. One that says `null` does.
  return toPull({ stack: event?.base.ref === wire.base.ref ? event.stack : undefined, ...wire });
}

/** As `getPull`, but the event's own copy will do where GitHub can give no other. */
export async function pullToJudge(api: Api, number: number): Promise<Pull> {
  try {
    return await getPull(api, number);
  } catch (error) {
    const event = inEvent(api, number);
    if (!event || !failedWith(error, 'too-large')) throw error;
    api.progress(`${error.message} It is judged as it was when the run was first queued.`);
    return toPull(event);
  }
}
