import { findCheckout } from '../change/fetch/checkout.js';
import { History } from '../change/fetch/history.js';
import { asConfigured } from '../core/model.js';
import { takeModelKey } from '../support/model-key.js';
import { eventOf } from './events.js';
import { readInputs } from './inputs.js';
import { makeTempFolder, readJob } from './job.js';
import { trustCheckout } from './ownership.js';
import type { Started } from './run.js';

/** Reads what the runner gives, and sets git fetching what the event will most likely need. */
async function start(env: NodeJS.ProcessEnv, temp: string): Promise<Started> {
  const modelKey = takeModelKey(env);
  const job = readJob(env, temp);
  const range = eventOf(job).range?.(job);
  const inputs = readInputs(env);
  const { owner, name } = job.repository;
  const sha256 = (range?.head ?? job.sha).length === 64;
  const server = {
    url: job.serverUrl,
    repository: `${owner}/${name}`,
    token: inputs.token,
    sha256,
  };
  const checkout = await findCheckout(job.folders.workspace, inputs.workingDirectory, server, {
    commits: range ? [range.head, job.sha] : [],
    since: job.startedAt,
  });
  if (checkout?.foreign) trustCheckout(env);
  const history = new History(server, checkout, temp);
  // If this fails, the handler meets the same failure when it asks for the range.
  if (range) history.fetch(range).catch(() => undefined);
  return { ...job, inputs, history, model: asConfigured(modelKey) };
}

/** Runs the action and gives its exit code. */
export async function main(env: NodeJS.ProcessEnv): Promise<number> {
  const temp = makeTempFolder(env);
  const started = start(env, temp);
  // Loading the rest takes as long as a fetch, so git goes first. `execute` reports a failed start.
  await started.catch(() => undefined);
  const { execute } = await import('./execute.js');
  return execute(started, temp);
}
