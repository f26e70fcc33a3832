import type { Range } from '../change/fetch/history.js';
import type { Outcome } from '../core/report.js';
import { UserError } from '../support/errors.js';
import { listOf } from '../support/words.js';
import type { Job } from './job.js';
import { pullRange, queueRange } from './payload.js';
import type { Run } from './run.js';

interface Event {
  /** What the handler will most likely fetch. Git starts on it while the rest of the code loads. */
  readonly range?: (job: Job) => Range | undefined;
  readonly load: () => Promise<{ handle(run: Run): Promise<Outcome> }>;
}

const pullRequest: Event = { range: pullRange, load: () => import('./events/pull-request.js') };

const EVENTS = new Map<string, Event>([
  ['pull_request', pullRequest],
  ['pull_request_target', pullRequest],
  ['merge_group', { range: queueRange, load: () => import('./events/merge-group.js') }],
  ['workflow_dispatch', { load: () => import('./events/dispatch.js') }],
  ['workflow_run', { load: () => import('./events/workflow-run.js') }],
]);

export function eventOf({ eventName }: Job): Event {
  const event = EVENTS.get(eventName);
  if (event) return event;
  throw new UserError(
    `pr-ship does not run on the ${eventName} event, so nothing was checked.`,
    `Run it on ${listOf([...EVENTS.keys()], EVENTS.size, 'or')}. If the workflow needs ${eventName} for other jobs, give this one: if: github.event_name != '${eventName}'`,
  );
}
