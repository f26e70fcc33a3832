import type { Range } from '../change/fetch/history.js';
import type { WirePull } from '../forges/github/pull.js';
import { UserError } from '../support/errors.js';
import type { Job } from './job.js';

interface Payload {
  readonly before?: string;
  readonly changes?: { readonly base?: object };
  readonly pull_request?: {
    readonly number?: number;
    readonly merged?: boolean;
    readonly head?: { readonly sha?: string };
    readonly base?: { readonly ref?: string };
  };
  readonly merge_group?: {
    readonly head_sha?: string;
    readonly base_sha?: string;
    readonly base_ref?: string;
  };
}

function incomplete({ eventName }: Job, field: string): never {
  throw new UserError(
    `The ${eventName} event has no valid ${field}.`,
    'If the event file was written by hand, as for act, add that field to it.',
  );
}

function commitId(job: Job, field: string, value: string | undefined): string {
  return value && /^(?:[\da-f]{40}|[\da-f]{64})$/.test(value) ? value : incomplete(job, field);
}

/** A file written by hand, as for act, may hold too little to stand for the pull request. */
export function eventPull({ payload }: Job): WirePull | undefined {
  const pull = (payload as { pull_request?: Partial<WirePull> }).pull_request;
  return pull?.head && pull.base ? (pull as WirePull) : undefined;
}

export function pullNumber(job: Job): number {
  return (job.payload as Payload).pull_request?.number ?? incomplete(job, 'pull_request.number');
}

/** The commit that GitHub shows this run's verdict on. */
export function eventHead(job: Job): string | undefined {
  const sha = (job.payload as Payload).pull_request?.head?.sha;
  return sha ? commitId(job, 'pull_request.head.sha', sha) : undefined;
}

/** The head that the event's push replaced. */
export function previousHead(job: Job): string | undefined {
  return (job.payload as Payload).before;
}

export function changedBase(job: Job): boolean {
  return (job.payload as Payload).changes?.base !== undefined;
}

/** The event's commit, and its base when the run was queued. */
export function pullRange(job: Job): Range | undefined {
  const { base, merged } = (job.payload as Payload).pull_request ?? {};
  const head = eventHead(job);
  return head && base?.ref && !merged ? { head, branch: base.ref } : undefined;
}

export function queueRange(job: Job): Range {
  const group = (job.payload as Payload).merge_group;
  const base = group?.base_ref ?? incomplete(job, 'merge_group.base_ref');
  return {
    head: commitId(job, 'merge_group.head_sha', group?.head_sha),
    onto: commitId(job, 'merge_group.base_sha', group?.base_sha),
    branch: base.replace(/^refs\/heads\//, ''),
  };
}
