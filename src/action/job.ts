import { mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf, UserError } from '../support/errors.js';
import type { Job } from './run.js';

const OUTSIDE_A_WORKFLOW = 'Run the action in a workflow. Anywhere else, use `pr-ship check`.';

/** A new folder outside the work tree. The runner empties `RUNNER_TEMP` after the job. */
export function makeTempFolder(env: NodeJS.ProcessEnv): string {
  const parent = resolve(env.RUNNER_TEMP || tmpdir());
  mkdirSync(parent, { recursive: true });
  return mkdtempSync(join(parent, 'pr-ship-'));
}

export function readJob(env: NodeJS.ProcessEnv, temp: string): Job {
  const required = (name: string): string => {
    const value = env[name];
    if (!value) throw new UserError(`${name} is not set.`, OUTSIDE_A_WORKFLOW);
    return value;
  };
  const [owner = '', name = ''] = required('GITHUB_REPOSITORY').split('/');
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
  const url = `${serverUrl}/${owner}/${name}`;
  const id = Number(env.GITHUB_RUN_ID);
  return {
    eventName: required('GITHUB_EVENT_NAME'),
    payload: readPayload(required('GITHUB_EVENT_PATH')),
    repository: { owner, name, url },
    serverUrl,
    actor: env.GITHUB_ACTOR ?? '',
    ref: env.GITHUB_REF ?? '',
    workflowRun: id ? { id, url: `${url}/actions/runs/${id}` } : undefined,
    folders: { workspace: resolve(env.GITHUB_WORKSPACE ?? ''), temp },
  };
}

function readPayload(path: string): object {
  try {
    return Object(JSON.parse(readFileSync(path, 'utf8')));
  } catch (cause) {
    const message = `The event could not be read from ${path}: ${messageOf(cause)}`;
    throw new UserError(message, OUTSIDE_A_WORKFLOW, { cause });
  }
}
