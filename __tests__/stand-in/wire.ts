// Records in the form that GitHub's API and event payloads give them.
import type { CommentRecord, IssueRecord, PullRecord, ReviewRecord, RunRecord } from './records.js';
import type { State } from './state.js';
import { isBot } from './tokens.js';

function homeOf({ settings }: State, fork?: boolean | string): string[] {
  if (typeof fork === 'string') return fork.split('/');
  return [fork ? 'contributor' : settings.owner, settings.name];
}

const forkOf = ({ fork, forkName }: PullRecord) => forkName ?? Boolean(fork);

export function wireUser(login: string) {
  return { login, type: isBot(login) ? 'Bot' : 'User' };
}

export function wireRepository(state: State, fork: boolean | string = false) {
  const { defaultBranch, archived } = state.settings;
  const [owner, name] = homeOf(state, fork);
  const url = `${state.serverUrl}/${owner}/${name}`;
  return {
    id: fork ? 2 : 1,
    name,
    full_name: `${owner}/${name}`,
    owner: { login: owner },
    private: state.settings.private,
    fork: Boolean(fork),
    archived,
    default_branch: defaultBranch,
    html_url: url,
    clone_url: `${url}.git`,
  };
}

export function headLabel(state: State, pull: PullRecord): string {
  return `${homeOf(state, forkOf(pull))[0]}:${pull.head}`;
}

export function wireLabels(state: State, issue: IssueRecord) {
  return issue.labels.map((name) => state.findLabel(name) ?? { name, color: 'ededed' });
}

export function wireIssue(state: State, issue: IssueRecord) {
  const isPull = 'head' in issue;
  const url = `${state.url}/${isPull ? 'pull' : 'issues'}/${issue.number}`;
  return {
    number: issue.number,
    node_id: `${isPull ? 'PR' : 'I'}_${issue.number}`,
    html_url: url,
    title: issue.title,
    body: issue.body || null,
    state: issue.state === 'open' ? 'open' : 'closed',
    user: wireUser(issue.author),
    labels: wireLabels(state, issue),
    assignees: issue.assignees.map(wireUser),
    pull_request: isPull ? { html_url: url } : undefined,
  };
}

export function wirePull(state: State, pull: PullRecord) {
  const teams = pull.reviewers.filter((name) => name.includes('/'));
  return {
    ...wireIssue(state, pull),
    pull_request: undefined,
    draft: pull.draft,
    merged: pull.state === 'merged',
    merged_at: pull.state === 'merged' ? '2026-01-01T00:00:00Z' : null,
    merge_commit_sha: pull.mergeSha ?? null,
    commits: pull.commits,
    requested_reviewers: pull.reviewers.filter((name) => !teams.includes(name)).map(wireUser),
    requested_teams: teams.map((name) => ({ slug: name.split('/')[1] })),
    head: {
      label: headLabel(state, pull),
      ref: pull.head,
      sha: pull.headSha,
      repo: wireRepository(state, forkOf(pull)),
    },
    base: { ref: pull.base, sha: pull.baseSha, repo: wireRepository(state) },
    stack: pull.stackBase
      ? { base: { ref: pull.stackBase, sha: state.origin.sha(`refs/heads/${pull.stackBase}`) } }
      : null,
  };
}

export function wireComment({ id, body, author }: CommentRecord) {
  return { id, body, user: wireUser(author) };
}

export function wireReview(state: State, pull: PullRecord, review: ReviewRecord) {
  const isPending = review.state === 'PENDING';
  return {
    id: review.id,
    user: wireUser(review.author),
    body: '',
    state: review.state,
    html_url: `${state.url}/pull/${pull.number}#pullrequestreview-${review.id}`,
    submitted_at: isPending ? undefined : new Date(review.submitted * 1000).toISOString(),
    commit_id: review.commit,
  };
}

export function wireProgress(conclusion: string | null) {
  return { status: conclusion ? 'completed' : 'in_progress', conclusion };
}

export function wireRun(state: State, run: RunRecord) {
  const pulls = state.pulls.filter(
    (pull) => pull.state === 'open' && pull.head === run.branch && !pull.fork && !run.fork,
  );
  return {
    id: run.id,
    workflow_id: state.runs.find(({ name }) => name === run.name)?.id,
    check_suite_id: run.id,
    name: run.name,
    event: run.event,
    head_sha: run.sha,
    head_branch: run.branch,
    head_repository: wireRepository(state, run.fork),
    html_url: `${state.url}/actions/runs/${run.id}`,
    pull_requests: pulls.map(({ number }) => ({ number })),
    ...wireProgress(run.conclusion),
  };
}
