import { findCheckout } from '../change/fetch/checkout.js';
import { History } from '../change/fetch/history.js';
import { eventOf } from './events.js';
import { readJob } from './job.js';
import { readInputs } from './read-inputs.js';
import type { Run } from './run.js';

/** The part of a run that needs nothing slow to load. */
export type Started = Omit<Run, 'forge' | 'redactor' | 'progress'>;

/** Reads what the runner gives, and sets git fetching what the event will most likely need. */
export async function start(env: NodeJS.ProcessEnv, temp: string): Promise<Started> {
  const job = readJob(env, temp);
  const range = eventOf(job).range?.(job);
  const inputs = readInputs(env);
  const { owner, name } = job.repository;
  const server = { url: job.serverUrl, repository: `${owner}/${name}`, token: inputs.token };
  const checkout = await findCheckout(job.folders.workspace, inputs.workingDirectory, server);
  const history = new History(server, checkout, temp);
  // If this fails, the handler meets the same failure when it asks for the range.
  if (range) history.fetch(range).catch(() => undefined);
  return { ...job, inputs, history };
}
