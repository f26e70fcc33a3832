import type { Repo } from '../support/repo.js';
import type { Fault, Match } from './faults.js';
import {
  type CheckRecord,
  DEFAULT_LABELS,
  DEFAULT_SETTINGS,
  type PullRecord,
  type RunRecord,
  type Settings,
} from './records.js';
import { Gateway, type LoggedRequest, listen } from './server.js';
import { type NewPull, State } from './state.js';
import type { Grant } from './tokens.js';

export interface PullOptions extends Omit<NewPull, 'head' | 'fork'> {
  /** By default, the branch that the author's clone is on. */
  head?: string;
  /** `true`, or the clone's branch that plays the fork's when `head` names it otherwise. */
  fork?: boolean | string;
}

export interface RunOptions extends Partial<Pick<RunRecord, 'event' | 'conclusion' | 'sha'>> {
  name: string;
  /** By default, one job with the run's name and conclusion. */
  jobs?: (Pick<CheckRecord, 'name'> & Partial<CheckRecord>)[];
}

/**
 * GitHub on loopback, for one repository: its API, and git over HTTP.
 *
 *     const github = await standIn(repo);
 *     const pull = github.openPull({ title: 'feat: add coupons' });
 *     const run = await runAction(github, { pull });
 *     expect(pull.labels).toEqual(['enhancement']);
 */
export class StandIn extends State {
  /** The author's clone. */
  readonly clone: Repo;
  private readonly gateway = new Gateway(this);

  constructor(clone: Repo, settings: Settings) {
    super(settings);
    this.clone = clone;
  }

  /** Every request so far, git's too. */
  get requests(): LoggedRequest[] {
    return this.gateway.log;
  }

  async start(): Promise<this> {
    this.push();
    this.port = await listen(this.gateway.server);
    return this;
  }

  /** Optional: a stand-in does not keep the process alive. */
  close(): void {
    this.gateway.server.close().closeAllConnections();
  }

  /** By default a workflow's token that may write everything; with `login`, a person's or an app's. */
  token(grant: Partial<Grant> = {}): string {
    return this.tokens.issue(grant);
  }

  /** Force-pushes the clone's branches and tags. `openPull` and `runAction` do it for you. */
  push(): void {
    this.origin.receive(this.clone, this.pulls);
    this.followBranches();
  }

  openPull({
    head = this.clone.git('branch', '--show-current'),
    fork,
    ...rest
  }: PullOptions): PullRecord {
    const pull = this.addPull({ ...rest, head, fork: fork === true ? head : fork || undefined });
    this.push();
    return pull;
  }

  /** A workflow run on the head of a pull request. By default it has passed. */
  addRun(pull: PullRecord, { jobs, ...options }: RunOptions): RunRecord {
    const run = {
      id: this.nextId(),
      sha: pull.headSha,
      branch: pull.head,
      fork: Boolean(pull.fork),
      event: 'pull_request',
      conclusion: 'success',
      ...options,
    };
    const { id: suite, sha, name, conclusion } = run;
    const started = conclusion !== 'action_required';
    for (const job of jobs ?? (started ? [{ name }] : [])) {
      this.checks.push({ id: this.nextId(), suite, sha, conclusion, ...job });
    }
    this.runs.push(run);
    return run;
  }

  /** Makes the next matching calls fail. `Infinity` is for good. */
  fail(match: Match, fault: Fault, times = 1): void {
    this.gateway.faults.add(match, fault, times);
  }

  /** Runs `step` just before the next matching call is served: something happens during a run. */
  before(match: Match, step: () => unknown): void {
    this.gateway.hooks.add(match, step, 1);
  }
}

/** Serves a copy of `repo`: private, with the labels of a new repository, unless told otherwise. */
export function standIn(
  repo: Repo,
  { labels = DEFAULT_LABELS, ...settings }: Partial<Settings> & { labels?: readonly string[] } = {},
): Promise<StandIn> {
  const branches = repo.git('branch', '--format=%(refname:short)').split('\n');
  const defaultBranch =
    ['main', 'master', 'trunk', 'develop'].find((name) => branches.includes(name)) ??
    branches[0] ??
    'main';
  const github = new StandIn(repo, {
    ...structuredClone(DEFAULT_SETTINGS),
    defaultBranch,
    objectFormat: repo.git('rev-parse', '--show-object-format'),
    ...settings,
  });
  for (const name of labels) github.ensureLabel(name);
  return github.start();
}

/** The API calls among some requests, such as `GET /pulls/1`. */
export function apiCalls(requests: readonly LoggedRequest[]): string[] {
  return requests.map(({ call }) => call).filter((call) => !call.startsWith('GIT '));
}

/** The API calls that tried to change something. */
export function apiWrites(requests: readonly LoggedRequest[]): string[] {
  const writes = requests.filter(
    ({ call, body }) => !call.startsWith('GET ') && !String(body?.query).startsWith('query'),
  );
  return apiCalls(writes);
}
