import type { Change } from '../change/change.js';
import { configFromBase, type Rulebook } from '../config/base-config.js';
import type { Config } from '../config/config.js';
import { titleParts } from '../conventions/title/parse.js';
import type { Context, Proposal, Workspace } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import type { Outcome, Report } from '../core/report.js';
import { type Gated, runGate } from '../gate/gate.js';
import { GROUP_NAMES, type Selection } from '../gate/groups.js';
import type { Run } from './run.js';

interface Case extends Pick<Context, 'versionAt'> {
  readonly change: Change;
  readonly rulebook: Rulebook;
  readonly proposal: Proposal;
  readonly workspace: Workspace;
  /** By default, those that the inputs select. */
  readonly groups?: Selection;
  /** What the handler found before the gate. */
  readonly earlier?: readonly Violation[];
}

/** The base's config with the inline settings laid over it. */
export async function rulebookFor(run: Run, change: Change): Promise<Rulebook> {
  const { inputs, repository } = run;
  const trusted = change.target;
  const source = {
    path: inputs.config,
    inline: inputs.settings,
    files: run.forge,
    home: `${repository.owner}/${repository.name}`,
    privileged: run.eventName === 'pull_request_target',
  };
  return { ...(await configFromBase(change, source, trusted)), trusted };
}

/** Runs the gate. It writes nothing. */
export async function gateChange(
  run: Run,
  { rulebook, groups = run.inputs.groups, earlier = [], ...subject }: Case,
): Promise<Gated> {
  const { config, trusted, violations } = rulebook;
  const { redactor, repository, progress, forge, model } = run;
  const services = { redactor, repository, progress, forge, model };
  const context = { ...services, ...subject, config, trusted };
  return runGate(context, groups, [...violations, ...earlier]);
}

export function titleOf(text: string, config: Config): NonNullable<Outcome['title']> {
  const { type, scope, breaking } = titleParts(text, config);
  return { text, type, scope, breaking };
}

/** The report of an event that has nothing to judge: every group is skipped, with the reason. */
export function unchecked(base: string, head: string, reason: string): Report {
  const checks = GROUP_NAMES.map((group) => ({ group, status: 'skipped', reason }) as const);
  return { version: 1, result: 'pass', base, head, checks, findings: [] };
}
