import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { Report } from '../../src/core/report.js';
import { apiCalls, apiWrites, type StandIn } from '../stand-in/stand-in.js';
import { type Permissions, readOnly, WRITE_ALL } from '../stand-in/tokens.js';
import { NODE, PROJECT_ROOT, run } from './cli.js';
import { Repo, tempFolder } from './repo.js';
import { type CheckoutOptions, checkOut } from './runner/checkout.js';
import { type Event, eventOf, type Trigger } from './runner/events.js';
import { annotationsIn, parseCommands, parseOutputs } from './runner/protocol.js';

export type ActionOptions = Trigger & {
  /** The step's `with`. */
  inputs?: Record<string, string>;
  /** The workflow's `permissions`. By default all, or read-only where GitHub makes them so. */
  permissions?: Permissions;
  /** `false` for a job without actions/checkout. */
  checkout?: CheckoutOptions | false;
  actor?: string;
  env?: NodeJS.ProcessEnv;
};

export type ActionRun = Awaited<ReturnType<Job['start']>>;

function tokenFor(github: StandIn, options: ActionOptions, { name }: Event): string {
  const pull = name === 'pull_request' && 'pull' in options ? options.pull : undefined;
  const usual = pull?.author === 'dependabot[bot]' ? readOnly(WRITE_ALL) : WRITE_ALL;
  const { permissions = usual } = options;
  return github.token({ permissions: pull?.fork ? readOnly(permissions) : permissions });
}

/** As on a runner, an input that is left out gets its default and an empty one stays empty. */
function inputVariables(given: Record<string, string>, token: string): NodeJS.ProcessEnv {
  const action = parse(readFileSync(join(PROJECT_ROOT, 'action.yml'), 'utf8'));
  const declared = Object.entries<{ default?: unknown }>(action.inputs);
  const defaults = declared.map(([name, input]) => [
    name,
    String(input.default ?? '').replace('${{ github.token }}', token),
  ]);
  const inputs = [...defaults, ...Object.entries(given)];
  return Object.fromEntries(inputs.map(([name, value]) => [`INPUT_${name?.toUpperCase()}`, value]));
}

function eventVariables(github: StandIn, options: ActionOptions, event: Event): NodeJS.ProcessEnv {
  const pull = 'pull' in options && event.name !== 'merge_group' ? options.pull : undefined;
  return {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: github.graphqlUrl,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: github.fullName,
    GITHUB_REPOSITORY_OWNER: github.settings.owner,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_SHA: event.sha,
    GITHUB_REF: event.ref,
    GITHUB_REF_NAME: event.ref.replace(/^refs\/\w+\//, ''),
    GITHUB_REF_TYPE: event.ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    GITHUB_HEAD_REF: pull?.head ?? '',
    GITHUB_BASE_REF: pull?.base ?? '',
    GITHUB_WORKFLOW: 'pr-ship',
    GITHUB_JOB: 'pr-ship',
    GITHUB_RUN_ID: '1',
    GITHUB_RUN_ATTEMPT: '1',
    no_proxy: '127.0.0.1',
  };
}

/** A job whose event has fired and whose checkout is made. Change what you like, then start it. */
export class Job {
  readonly workspace: Repo;
  readonly token: string;
  readonly env: NodeJS.ProcessEnv;
  private readonly github: StandIn;
  private readonly temp: string;

  constructor(github: StandIn, options: ActionOptions) {
    const { actor = 'octocat', checkout = {}, inputs = {} } = options;
    const home = tempFolder('runner');
    this.github = github;
    this.temp = join(home, 'temp');
    this.workspace = new Repo(join(home, github.settings.name));
    for (const folder of [this.temp, this.workspace.path]) mkdirSync(folder);
    github.push();
    const event = eventOf(github, options, actor);
    this.token = tokenFor(github, options, event);
    if (checkout)
      checkOut(this.workspace, github, { ...event, token: this.token, temp: this.temp }, checkout);
    this.env = {
      ...eventVariables(github, options, event),
      ...inputVariables(inputs, this.token),
      GITHUB_ACTOR: actor,
      GITHUB_TRIGGERING_ACTOR: actor,
      GITHUB_WORKSPACE: this.workspace.path,
      GITHUB_EVENT_PATH: this.file('event.json', JSON.stringify(event.payload)),
      RUNNER_TEMP: this.temp,
      ...options.env,
    };
  }

  /** Runs the built action to its end. Starting it again is a re-run with the same payload. */
  async start() {
    const files = {
      GITHUB_OUTPUT: this.file('output'),
      GITHUB_STEP_SUMMARY: this.file('summary.md'),
      GITHUB_ENV: this.file('env'),
      GITHUB_PATH: this.file('path'),
    };
    const earlier = this.github.requests.length;
    const finished = await run(NODE, [join(PROJECT_ROOT, 'dist/action/index.js')], {
      cwd: this.workspace.path,
      env: { ...files, ...this.env },
    });
    const requests = this.github.requests.slice(earlier);
    const commands = [finished.stdout, finished.stderr].flatMap(parseCommands);
    const outputs = parseOutputs(readFileSync(files.GITHUB_OUTPUT, 'utf8'));
    const report =
      outputs.report && existsSync(outputs.report) && readFileSync(outputs.report, 'utf8');
    return {
      ...finished,
      outputs,
      commands,
      requests,
      summary: readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8'),
      annotations: annotationsIn(commands),
      masks: commands.filter(({ name }) => name === 'add-mask').map(({ value }) => value),
      /** The API calls of this run, such as `GET /pulls/1`, and those of them that write. */
      calls: apiCalls(requests),
      writes: apiWrites(requests),
      workspace: this.workspace,
      token: this.token,
      get report(): Report {
        if (!report)
          throw new Error(`The action left no report:\n${finished.stdout}${finished.stderr}`);
        return JSON.parse(report);
      },
    };
  }

  private file(name: string, content = ''): string {
    const path = join(this.temp, name);
    writeFileSync(path, content);
    return path;
  }
}

/** Pushes, fires the event, checks out, and runs the built action as a runner does. */
export function runAction(github: StandIn, options: ActionOptions): Promise<ActionRun> {
  return new Job(github, options).start();
}
