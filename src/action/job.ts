import { mkdirSync, mkdtempSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Repository } from '../change/remote.js';
import { messageOf, UserError } from '../support/errors.js';

/** What the runner says about the job. */
export interface Job {
  readonly eventName: string;
  /** The event as it was when the run was first queued. Each handler knows its shape. */
  readonly payload: object;
  readonly repository: Repository;
  /** Such as `https://github.com`, without a final slash. */
  readonly serverUrl: string;
  /** The login of whoever caused the event. */
  readonly actor: string;
  /** `GITHUB_REF`, such as `refs/heads/main`. */
  readonly ref: string;
  /** `GITHUB_SHA`: what actions/checkout takes by default. On `pull_request`, a test merge. */
  readonly sha: string;
  /** When the job's first step began, in milliseconds. 0 if the file system cannot tell. */
  readonly startedAt: number;
  /** This workflow run, when the runner names it. */
  readonly workflowRun?: { readonly id: number; readonly url: string };
  readonly folders: {
    /** `GITHUB_WORKSPACE`. It may be empty; `history.checkout` says what is in it. */
    readonly workspace: string;
    /** A new folder for this run alone, outside the work tree. */
    readonly temp: string;
  };
}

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
    sha: env.GITHUB_SHA ?? '',
    // The runner makes the event's folder anew for each job, but rewrites the file for each step.
    startedAt: statSync(dirname(required('GITHUB_EVENT_PATH'))).birthtimeMs,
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
