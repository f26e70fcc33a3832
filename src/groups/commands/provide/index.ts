import { dirname } from 'node:path';
import type { Folder } from '../../../project/folder.js';
import { pythonProject } from '../../../project/package-managers.js';
import { explain } from '../../../support/errors.js';
import { dig } from '../../../support/formats.js';
import { providerOf } from '../ecosystems/index.js';
import { dependenciesInReach, node } from '../ecosystems/javascript.js';
import type { Executor, Tools } from '../exec/executor.js';
import { failedInstall, type Outcome, unwritableCache } from '../output/run-failures.js';
import type { Check, Job } from '../plan/job.js';
import type { CommandsContext } from '../settings.js';
import { type Call, callsOf } from './calls.js';
import { composerPackages, gems } from './clients/ruby-php.js';
import { rustComponents } from './clients/rust.js';
import { InstallError, Installer } from './installer.js';
import { installPackages, projectsAbove } from './node-modules.js';
import { sourcesOf, TOOLCHAINS } from './packages.js';
import { type Need, NO_SYNC, needsProject, ownVenv, pythonEnvironment } from './python.js';
import { NO_TOOLS, provideTool } from './tool.js';
import { type Choice, choose } from './versions/choose.js';
import { type Install, installsOf } from './versions/installs.js';

/** What a job and its preparations must run with, or why it cannot run. */
export type Provision = { readonly tools: Tools } | { readonly failure: Outcome };

const NO_CHOICE: Choice = { packages: [], range: [], isPinned: false, isAlone: false };
/** From version 11, pnpm would install again before a script, and run lifecycle scripts. */
const NO_REINSTALL = { pnpm_config_verify_deps_before_run: 'false' };

/** Waits for all, so that no install is still running when a failure is reported. */
async function all<T>(work: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

/** Gets what one check lacks. */
class Supplier {
  constructor(
    private readonly check: Check,
    private readonly installs: readonly Install[],
    private readonly installer: Installer,
  ) {}

  async tools(): Promise<Tools> {
    const { check, installs, installer } = this;
    const calls = await this.calls();
    const needs = await Promise.all(calls.map((call) => this.need(call)));
    const usesPackages = await this.nodePackages(needs);
    const apart = needs.filter((need) => !needsProject(need) && !need.call.asModule);
    const provide = (program: string): Promise<Tools> => this.program(program, check.folder);
    const parts = await all([
      ...apart.map(({ call, choice }) => provideTool(call, choice, installer)),
      pythonEnvironment(needs, { check, installs, provide }, installer),
      gems(calls, installer),
      composerPackages(calls, installer),
      rustComponents(calls, check, installer).then((env) => ({ paths: [], env })),
    ]);
    // A task's own `go install` meets the same too-old Go as ours.
    const buildsGoTools = installs.some(({ packages }) =>
      packages.some((one) => one.registry === 'go'),
    );
    return {
      paths: [...new Set(parts.flatMap(({ paths }) => paths))],
      env: Object.assign(
        { ...(usesPackages && NO_REINSTALL), ...(buildsGoTools && { GOTOOLCHAIN: 'auto' }) },
        ...parts.map(({ env }) => env),
      ),
    };
  }

  private async calls(): Promise<Call[]> {
    const calls = callsOf(this.check);
    // poe starts each task through the project's manager.
    const poe = calls.find(({ program }) => program === 'poe');
    const manager = poe && (await pythonProject(poe.folder))?.manager.name;
    return manager ? [...calls, { program: manager, folder: poe.folder, args: [] }] : calls;
  }

  private async need(call: Call): Promise<Need> {
    const { program, folder, offPath, managed } = call;
    const isKnown = sourcesOf(program).length > 0;
    const isGiven =
      offPath ||
      TOOLCHAINS.has(program) ||
      (!isKnown && !managed && this.installer.onPath(program));
    if (isGiven) return { call, choice: NO_CHOICE };
    const choice = await choose(program, folder, this.check, this.installs);
    // Where the project depends on the tool, its package manager brings it.
    const dependencies = choice.isPinned ? [] : await dependenciesInReach(folder);
    const isDependency = sourcesOf(program).some(
      ({ registry, name }) => registry === 'npm' && dependencies.includes(name),
    );
    return { call, choice: isDependency && !node.programs.includes(program) ? NO_CHOICE : choice };
  }

  private async program(program: string, folder: Folder): Promise<Tools> {
    const { call, choice } = await this.need({ program, folder, args: [] });
    return provideTool(call, choice, this.installer);
  }

  private async nodePackages(needs: readonly Need[]): Promise<boolean> {
    const folders = new Set<Folder>();
    // A hook's tool does without the project's packages, unless CI has them for it to find.
    const isCiInstalling = this.check.effects.installs.some(
      ({ words }) =>
        node.programs.includes(words[0] ?? '') &&
        !words.some((word) => /^(?:-g|(?:--)?global)$/.test(word)),
    );
    for (const { call, choice } of needs) {
      const { program, folder } = call;
      if (choice.isAlone && choice.isPinned && !node.programs.includes(program) && !isCiInstalling)
        continue;
      const names = [
        program,
        ...sourcesOf(program).flatMap((one) => (one.registry === 'npm' ? one.name : [])),
      ];
      const dependencies = await dependenciesInReach(folder);
      if (providerOf(program) === node || names.some((name) => dependencies.includes(name)))
        folders.add(folder);
    }
    if (folders.size === 0) return false;
    for (const folder of [
      ...folders,
      ...this.check.effects.uses.flatMap((use) => (use.tool.provider === node ? use.folder : [])),
    ]) {
      for (const project of await projectsAbove(folder)) {
        const manager = (): Promise<Tools> => this.program(project.manager.name, project.folder);
        await installPackages(project, manager, this.installer);
      }
    }
    return true;
  }
}

/** `uv run` installs unless it is told not to. Only the repository's own command may, into a new environment. */
function withoutInstalls({ command, folder }: Check, installer: Installer): Tools {
  return command[0] === 'uv' || ownVenv(folder, installer) ? { paths: [], env: NO_SYNC } : NO_TOOLS;
}

/** Installs what the jobs lack. A job that is not in the result needs nothing. */
export async function provideTools(
  jobs: readonly Job[],
  executor: Executor,
  { config, progress, redactor }: Pick<CommandsContext, 'config' | 'progress' | 'redactor'>,
): Promise<Map<Job, Provision>> {
  const installer = new Installer(executor, progress);
  const shown = new Set<InstallError>();
  const failure = async (job: Job, error: unknown): Promise<Outcome> => {
    if (error instanceof InstallError) {
      // One finding with the output is enough.
      const result = { ...error.fault.result, ...(shown.has(error) && { output: '' }) };
      shown.add(error);
      return failedInstall(job, { ...error.fault, result }, redactor);
    }
    if (String(dig(error, 'path')).startsWith(dirname(installer.cache)))
      return unwritableCache(job, String(dig(error, 'code')));
    return { violations: [{ rule: 'run/failed', ...explain(error) }] };
  };
  const provision = async (job: Job): Promise<Provision> => {
    if (!config.stacks.install) return { tools: withoutInstalls(job.check, installer) };
    try {
      return {
        tools: await new Supplier(job.check, await installsOf(job.check), installer).tools(),
      };
    } catch (error) {
      return { failure: await failure(job, error) };
    }
  };
  return new Map(await Promise.all(jobs.map(async (job) => [job, await provision(job)] as const)));
}
