import { Origin } from './origin.js';
import {
  type CheckRecord,
  type IssueRecord,
  type LabelRecord,
  type PullRecord,
  type ReviewRecord,
  type RunRecord,
  type Settings,
  type StatusRecord,
  sameName,
} from './records.js';
import { Tokens } from './tokens.js';

export type NewIssue = Partial<IssueRecord> & Pick<IssueRecord, 'title'>;
export type NewPull = Partial<PullRecord> & Pick<PullRecord, 'title' | 'head'>;

/** One repository on GitHub. */
export class State {
  readonly settings: Settings;
  readonly origin: Origin;
  readonly tokens = new Tokens();
  readonly labels: LabelRecord[] = [];
  readonly issues: IssueRecord[] = [];
  readonly pulls: PullRecord[] = [];
  readonly statuses: StatusRecord[] = [];
  readonly checks: CheckRecord[] = [];
  readonly runs: RunRecord[] = [];
  /** Set once the server listens. */
  port = 0;
  private lastId = 1000;

  constructor(settings: Settings) {
    this.settings = settings;
    this.origin = new Origin(settings.defaultBranch, settings.objectFormat);
  }

  get fullName(): string {
    return `${this.settings.owner}/${this.settings.name}`;
  }

  get serverUrl(): string {
    return `http://${this.settings.hostname}:${this.port}`;
  }

  get apiUrl(): string {
    return `${this.serverUrl}${this.settings.enterprise ? '/api/v3' : ''}`;
  }

  get graphqlUrl(): string {
    return `${this.serverUrl}${this.settings.enterprise ? '/api' : ''}/graphql`;
  }

  /** The repository's web address, which git can also clone. */
  get url(): string {
    return `${this.serverUrl}/${this.fullName}`;
  }

  nextId(): number {
    return ++this.lastId;
  }

  addIssue(issue: NewIssue): IssueRecord {
    const record = this.blankIssue(issue);
    this.issues.push(record);
    return record;
  }

  addPull(pull: NewPull): PullRecord {
    const record: PullRecord = {
      base: this.settings.defaultBranch,
      draft: false,
      reviewers: [],
      reviews: [],
      threads: [],
      headSha: '',
      baseSha: '',
      commits: 0,
      head: pull.head,
      ...this.blankIssue(pull),
    };
    this.pulls.push(record);
    return record;
  }

  /** By default, a collaborator asks for changes to the head as GitHub last saw it. */
  review(pull: PullRecord, review: Partial<ReviewRecord> = {}): ReviewRecord {
    const id = this.nextId();
    const usual = { author: 'hubot', state: 'CHANGES_REQUESTED', commit: pull.headSha } as const;
    const record = { id, submitted: id, ...usual, ...review };
    pull.reviews.push(record);
    return record;
  }

  /** The label of this name in any letter case, created if there is none. */
  ensureLabel(name: string, color = 'ededed'): LabelRecord {
    const known = this.findLabel(name);
    if (!known) this.labels.push({ name, color });
    return known ?? { name, color };
  }

  findLabel(name: string): LabelRecord | undefined {
    return this.labels.find((label) => sameName(label.name, name));
  }

  /** Puts a label on, as `actor` would. */
  label(issue: IssueRecord, name: string, actor = 'octocat'): void {
    const label = this.ensureLabel(name).name;
    if (issue.labels.includes(label)) return;
    issue.labels.push(label);
    issue.labelEvents.push({ event: 'labeled', label, actor });
  }

  /** Takes a label off, as `actor` would. */
  unlabel(issue: IssueRecord, name: string, actor = 'octocat'): void {
    issue.labels = issue.labels.filter((label) => !sameName(label, name));
    issue.labelEvents.push({ event: 'unlabeled', label: name, actor });
  }

  followBranches(): void {
    for (const pull of this.pulls) {
      if (pull.state === 'open' || !pull.headSha) this.origin.follow(pull);
    }
  }

  private blankIssue(issue: NewIssue): IssueRecord {
    const last = Math.max(0, ...[...this.issues, ...this.pulls].map(({ number }) => number));
    return {
      number: last + 1,
      body: null,
      state: 'open',
      author: 'octocat',
      labels: [],
      assignees: [],
      comments: [],
      labelEvents: [],
      ...issue,
    };
  }
}
