import { createRequire } from 'node:module';
import type { PullRecord, RunRecord } from '../../stand-in/records.js';
import type { StandIn } from '../../stand-in/stand-in.js';
import { wirePull, wireRepository, wireRun, wireUser } from '../../stand-in/wire.js';

type Payload = Record<string, unknown>;

/** What starts a workflow. */
export type Trigger =
  /** `changes` holds what an edit replaced. */
  | {
      event?: 'pull_request' | 'pull_request_target';
      pull: PullRecord;
      action?: string;
      changes?: Payload;
    }
  /** With several, the last is queued behind the others. */
  | { event: 'merge_group'; pull: PullRecord; ahead?: PullRecord[] }
  /** `ref` is a branch or a full ref; by default, the branch that the author's clone is on. */
  | { event: 'workflow_dispatch'; ref?: string }
  | { event: 'workflow_run'; run: RunRecord; action?: string }
  | { event: 'push' | 'issues' | 'schedule' };

export interface Event {
  name: string;
  ref: string;
  sha: string;
  payload: Payload;
}

type Examples = { name: string; examples: Payload[] }[];

/** A real payload of this event, to lay the stand-in's facts over. */
function example(name: string, action?: string): Payload {
  const all: Examples = createRequire(import.meta.url)('@octokit/webhooks-examples');
  const { examples = [] } = all.find((event) => event.name === name) ?? {};
  return examples.find((payload) => payload.action === action) ?? examples[0] ?? {};
}

function overlay(real: Payload, facts: Payload): Payload {
  const merged = { ...real };
  for (const [key, value] of Object.entries(facts)) {
    const nested = [value, real[key]].every((part) => part?.constructor === Object);
    merged[key] = nested ? overlay(real[key] as Payload, value as Payload) : value;
  }
  return merged;
}

function at(github: StandIn, name = github.settings.defaultBranch) {
  const ref = name.startsWith('refs/') ? name : `refs/heads/${name}`;
  return { ref, sha: github.origin.sha(`${ref}^{commit}`) };
}

function queue(github: StandIn, pulls: PullRecord[]) {
  const { origin } = github;
  const base = at(github, pulls[0]?.base);
  let [ref, sha, parent] = [base.ref, base.sha, base.sha];
  for (const { number, head, headSha, base: branch } of pulls) {
    const merged = origin.merge(sha, headSha, `Merge pull request #${number} from ${head}`);
    if (!merged) throw new Error(`#${number} conflicts, so it cannot be queued.`);
    [ref, sha, parent] = [
      `refs/heads/gh-readonly-queue/${branch}/pr-${number}-${sha}`,
      merged,
      sha,
    ];
    origin.git('update-ref', ref, sha);
  }
  const group = {
    head_sha: sha,
    head_ref: ref,
    base_sha: parent,
    base_ref: base.ref,
    head_commit: { id: sha },
  };
  return { ref, sha, payload: { merge_group: group } };
}

function factsOf(github: StandIn, trigger: Trigger): Omit<Event, 'name'> {
  if (trigger.event === 'merge_group')
    return queue(github, [...(trigger.ahead ?? []), trigger.pull]);
  if ('pull' in trigger) {
    const { pull, action = 'opened', changes } = trigger;
    const payload = { action, changes, number: pull.number, pull_request: wirePull(github, pull) };
    if (trigger.event === 'pull_request_target') return { ...at(github), payload };
    // GitHub starts no run on a conflict. Here the head stands in for the test merge.
    return { ref: `refs/pull/${pull.number}/merge`, sha: pull.mergeSha ?? pull.headSha, payload };
  }
  if (trigger.event === 'workflow_run') {
    const { run, action = 'completed' } = trigger;
    return { ...at(github), payload: { action, workflow_run: wireRun(github, run) } };
  }
  if (trigger.event !== 'workflow_dispatch') return { ...at(github), payload: {} };
  const target = at(github, trigger.ref ?? github.clone.git('branch', '--show-current'));
  return { ...target, payload: { ref: target.ref, inputs: null } };
}

export function eventOf(github: StandIn, trigger: Trigger, actor: string): Event {
  const name = trigger.event ?? 'pull_request';
  const { ref, sha, payload } = factsOf(github, trigger);
  const real = example(name.replace(/_target$/, ''), payload.action as string | undefined);
  const facts = { ...payload, repository: wireRepository(github), sender: wireUser(actor) };
  return { name, ref, sha, payload: overlay(real, facts) };
}
