// The jobs that judge a change, each as the flat list of steps that a Linux runner would start.

import { posix } from 'node:path';
import type { Tree } from '../../change/tree.js';
import { explain, UserError } from '../../support/errors.js';
import { dig, isRecord, parseYamlDocument, type YamlDocument } from '../../support/formats.js';
import { memoize } from '../../support/once.js';
import { isOwnWorkflow, usesPrShip } from '../own-workflows.js';
import { workflowPaths } from '../workflows.js';
import { holds, interpolate, type Scope } from './expressions.js';
import { combinationsOf } from './matrix.js';
import type { CiStep } from './step.js';
import { EVENTS, type Trigger, triggerOf } from './trigger.js';

export interface CiJob extends Trigger {
  /** The steps of each run that its matrix makes, without repeats. */
  readonly runs: readonly (readonly CiStep[])[];
}

export interface Ci {
  /** Those of pull requests come first. */
  readonly jobs: readonly CiJob[];
  /** The workflows of other repositories that it calls. They cannot be read. */
  readonly elsewhere: readonly string[];
  /** What was wrong with each file that could not be read. */
  readonly problems: readonly string[];
}

interface File extends YamlDocument {
  readonly path: string;
}

/** What a list of steps inherits from the job, or from the step that uses its action. */
interface Frame {
  readonly scope: Scope;
  readonly folder: string;
  readonly shell: string;
  readonly mayFail: boolean;
  /** The files that are being read, so that one which calls itself ends. */
  readonly callers: readonly string[];
}

const NOT_LINUX = /windows|macos/i;
const POSIX_SHELL = /^(?:(?:ba)?sh(?: |$)|$)/;
const RELEASE = /(?:^|[\s=@])v?(\d+\.\d+[\w.]*)$/;
/** Actions that each use the next many times would otherwise take for ever. */
const MAX_STEPS = 50_000;

/** `$/` names the workflow's own repository, as `./` does once that is checked out. */
function reference(uses: unknown): string {
  return String(uses ?? '').replace(/^\$\//, './');
}

function tableOf(value: unknown, scope: Scope): Record<string, string> {
  const entries = Object.entries(isRecord(value) ? value : {});
  return Object.fromEntries(entries.map(([name, text]) => [name, interpolate(text, scope)]));
}

function withEnv(scope: Scope, owner: unknown): Scope {
  return { ...scope, env: { ...scope.env, ...tableOf(dig(owner, 'env'), scope) } };
}

/** The inputs of a called workflow or action. Only a workflow's have types. */
function inputsOf(declared: unknown, given: Record<string, string>): Scope['inputs'] {
  const entries = Object.entries(isRecord(declared) ? declared : {}).map(([name, input]) => {
    const value = given[name] ?? dig(input, 'default') ?? '';
    const isSwitch = dig(input, 'type') === 'boolean' && !String(value).includes('${{');
    return [name, isSwitch ? String(value) === 'true' : String(value)];
  });
  return { ...given, ...Object.fromEntries(entries) };
}

class Reader {
  readonly elsewhere = new Set<string>();
  readonly problems: string[] = [];
  private stepsLeft = MAX_STEPS;

  constructor(private readonly tree: Tree) {}

  readonly file = memoize(async (path: string): Promise<File | undefined> => {
    try {
      const text = await this.tree.read(path);
      return text === undefined ? undefined : { path, ...(await parseYamlDocument(text, path)) };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.problems.push(explain(error).message);
      return undefined;
    }
  });

  async workflow(file: File, outer: Scope, callers: readonly string[]): Promise<CiJob['runs'][]> {
    const found: CiJob['runs'][] = [];
    const jobs = dig(file.value, 'jobs');
    for (const [id, job] of Object.entries(isRecord(jobs) ? jobs : {})) {
      const shared = withEnv(outer, file.value);
      const scopes = (combinationsOf(dig(job, 'strategy', 'matrix')) ?? [undefined])
        .map((matrix) => withEnv({ ...shared, matrix }, job))
        .filter((scope) => holds(dig(job, 'if'), scope) !== false);
      const onLinux = scopes.filter(
        (scope) => !NOT_LINUX.test(interpolate(dig(job, 'runs-on'), scope)),
      );
      const runs = new Map<string, readonly CiStep[]>();
      for (const scope of onLinux.length > 0 ? onLinux : scopes) {
        for (const steps of await this.job(file, id, scope, [...callers, file.path], found))
          runs.set(JSON.stringify(steps), steps);
      }
      if (runs.size > 0) found.push([...runs.values()]);
    }
    return found;
  }

  /** The job's own run. One that calls a workflow has none, and adds that workflow's jobs to `found`. */
  private async job(
    file: File,
    id: string,
    scope: Scope,
    callers: readonly string[],
    found: CiJob['runs'][],
  ): Promise<CiStep[][]> {
    const job = dig(file.value, 'jobs', id);
    const uses = reference(dig(job, 'uses'));
    if (uses) {
      found.push(...(await this.called(uses, tableOf(dig(job, 'with'), scope), scope, callers)));
      return [];
    }
    const byDefault = (name: string): string =>
      interpolate(
        dig(job, 'defaults', 'run', name) ?? dig(file.value, 'defaults', 'run', name),
        scope,
      );
    const frame = {
      scope,
      folder: byDefault('working-directory'),
      shell: byDefault('shell'),
      mayFail: holds(dig(job, 'continue-on-error'), scope) === true,
      callers,
    };
    return [await this.steps(file, ['jobs', id, 'steps'], frame)];
  }

  private async called(
    uses: string,
    given: Record<string, string>,
    { event }: Scope,
    callers: readonly string[],
  ): Promise<CiJob['runs'][]> {
    const file = uses.startsWith('./') ? await this.file(posix.normalize(uses)) : undefined;
    if (!file) this.elsewhere.add(uses);
    if (!file || callers.includes(file.path) || this.stepsLeft-- <= 0) return [];
    const inputs = inputsOf(dig(file.value, 'on', 'workflow_call', 'inputs'), given);
    return this.workflow(file, { event, env: {}, inputs }, callers);
  }

  private async steps(file: File, keys: readonly string[], frame: Frame): Promise<CiStep[]> {
    const steps: CiStep[] = [];
    for (const [index, source] of [dig(file.value, ...keys)].flat().entries()) {
      if (!isRecord(source) || this.stepsLeft-- <= 0) continue;
      const scope = withEnv(frame.scope, source);
      const shell = interpolate(source.shell ?? frame.shell, scope);
      if (holds(source.if, scope) === false || (source.run && !POSIX_SHELL.test(shell))) continue;
      const uses = reference(source.uses);
      const { line, comment } = file.locate([...keys, index, uses ? 'uses' : 'run']);
      const folder = source['working-directory'] ?? (uses ? '' : frame.folder);
      const step: CiStep = {
        place: { path: file.path, line },
        action: uses.replace(/@.*/, '').toLowerCase(),
        uses,
        release: (RELEASE.exec(uses) ?? RELEASE.exec(comment))?.[1],
        inputs: tableOf(source.with, scope),
        run: interpolate(source.run, scope),
        folder: interpolate(folder, scope),
        env: scope.env,
        mayFail: frame.mayFail || holds(source['continue-on-error'], scope) === true,
      };
      steps.push(...((await this.composite(step, frame)) ?? [step]));
    }
    return steps;
  }

  private async composite(step: CiStep, { scope, callers }: Frame): Promise<CiStep[] | undefined> {
    if (!step.uses.startsWith('./')) return undefined;
    const named = (name: string): Promise<File | undefined> =>
      this.file(posix.join(step.uses, name));
    const file = (await named('action.yml')) ?? (await named('action.yaml'));
    if (!file || dig(file.value, 'runs', 'using') !== 'composite') return undefined;
    if (callers.includes(file.path)) return [];
    const inputs = inputsOf(dig(file.value, 'inputs'), step.inputs);
    return this.steps(file, ['runs', 'steps'], {
      scope: { ...scope, env: step.env, inputs, actionPath: step.uses },
      folder: '',
      shell: '',
      mayFail: step.mayFail,
      callers: [...callers, file.path],
    });
  }
}

export async function readCi(tree: Tree): Promise<Ci> {
  const reader = new Reader(tree);
  const jobs: CiJob[] = [];
  for (const path of await workflowPaths(tree)) {
    const file = await reader.file(path);
    const trigger = file && (await triggerOf(dig(file.value, 'on'), path));
    if (!file || !trigger) continue;
    const scope = { event: trigger.event, env: {}, inputs: {} };
    for (const runs of await reader.workflow(file, scope, [])) {
      // What `init` wrote for pr-ship is a copy of the evidence, and may be out of date.
      if (!isOwnWorkflow(path) || !runs.flat().some(usesPrShip)) jobs.push({ ...trigger, runs });
    }
  }
  jobs.sort((a, b) => EVENTS.indexOf(a.event) - EVENTS.indexOf(b.event));
  return { jobs, elsewhere: [...reader.elsewhere], problems: reader.problems };
}
