// What GitHub makes of workflow files when an event fires: which jobs start, and with what.

import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { truthy } from '@actions/expressions/result';
import { parse } from 'yaml';
import type { Permissions } from '../stand-in/tokens.js';

type Table = Record<string, string>;
type Concurrency = string | { group: string };

interface Definition {
  name?: string;
  if?: string;
  uses?: string;
  needs?: string;
  with?: Table;
  permissions?: Permissions;
  concurrency?: Concurrency;
  steps?: { uses?: string; run?: string; with?: Table }[];
}

interface Workflow {
  on: Record<string, { types?: string[] } | null>;
  permissions?: Permissions;
  concurrency?: Concurrency;
  jobs: Record<string, Definition>;
}

export interface Firing {
  name: string;
  action?: string;
  /** Further contexts, such as `inputs` and `needs`. */
  contexts?: object;
}

export interface ScheduledJob {
  /** The name of its check. */
  name: string;
  skipped: boolean;
  permissions: Permissions;
  /** The concurrency groups that it joins. */
  groups: string[];
  steps: { uses: string; run?: string; inputs: Table }[];
}

const DEFAULT_TYPES = ['opened', 'synchronize', 'reopened'];
const CONTEXTS = ['github', 'inputs', 'needs', 'steps', 'runner', 'vars', 'secrets'];

function evaluate(source: string, contexts: object) {
  const tree = new Parser(new Lexer(source).lex().tokens, CONTEXTS, []).parse();
  const all = { ...Object.fromEntries(CONTEXTS.map((name) => [name, {}])), ...contexts };
  return new Evaluator(tree, JSON.parse(JSON.stringify(all), data.reviver)).evaluate();
}

function filled(table: object | undefined, contexts: object): Table {
  const fill = (text: unknown) =>
    String(text).replace(/\$\{\{(.*?)\}\}/g, (whole, source) =>
      source.includes('hashFiles') ? whole : evaluate(source, contexts).coerceString(),
    );
  return Object.fromEntries(Object.entries(table ?? {}).map(([key, text]) => [key, fill(text)]));
}

function starts({ on }: Workflow, { name, action = '' }: Firing): boolean {
  if (!(name in on)) return false;
  const { types = DEFAULT_TYPES, ...filters } = on[name] ?? {};
  if (!name.startsWith('pull_request')) return true;
  // A filter leaves some pull request out, and this is that one.
  return types.includes(action) && Object.keys(filters).length === 0;
}

function jobsOf(files: Table, workflow: Workflow, contexts: object): ScheduledJob[] {
  return Object.entries(workflow.jobs).flatMap(([id, job]) => {
    const condition = job.if?.replace(/^\$\{\{|\}\}$/g, '') ?? 'true';
    const skipped = !truthy(evaluate(condition, contexts));
    if (job.uses && !skipped) {
      const called = parse(files[job.uses.replace('./', '')]);
      return jobsOf(files, called, { ...contexts, inputs: filled(job.with, contexts) });
    }
    const groups = [workflow.concurrency, job.concurrency].flatMap((one) =>
      one ? [typeof one === 'string' ? one : one.group] : [],
    );
    return {
      name: job.name ?? id,
      skipped,
      // With none declared, a repository's default may be to write.
      permissions: job.permissions ?? workflow.permissions ?? { contents: 'write' },
      groups: Object.values(filled(groups, contexts)),
      steps: (skipped ? [] : (job.steps ?? [])).map(({ uses = '', run, with: given }) => ({
        uses,
        run,
        inputs: filled(given, contexts),
      })),
    };
  });
}

let runs = 0;

/** The jobs that an event on pull request 1 starts. `files` are by their paths. */
export function schedule(files: Table, firing: Firing): ScheduledJob[] {
  const event = { action: firing.action, pull_request: { number: 1, head: { sha: 'head' } } };
  const github = { event_name: firing.name, event, ref: 'refs/pull/1/merge', run_id: ++runs };
  return Object.values(files)
    .map((text): Workflow => parse(text))
    .filter((workflow) => starts(workflow, firing))
    .flatMap((workflow) => jobsOf(files, workflow, { github, ...firing.contexts }));
}

/** Of runs that overlap, those that a later one can cancel. One that only waits is cancelled too. */
export function cancellable(jobs: readonly ScheduledJob[]): string[] {
  const isJoined = ({ groups }: ScheduledJob, at: number) =>
    jobs.slice(at + 1).some((later) => later.groups.some((group) => groups.includes(group)));
  return jobs.filter(isJoined).map(({ name }) => name);
}
