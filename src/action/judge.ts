import type { Change } from '../change/change.js';
import type { Config } from '../config/config.js';
import type { Rulebook } from '../config/judging.js';
import { judgingConfig } from '../config/judging.js';
import { titleParts } from '../conventions/title/parse.js';
import type { Context, Proposal, Workspace } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import type { Outcome } from '../core/outcome.js';
import { type Gated, runGate } from '../gate/gate.js';
import type { Group } from '../gate/groups.js';
import type { Run } from './run.js';

interface Case {
  readonly change: Change;
  readonly rulebook: Rulebook;
  readonly proposal: Proposal;
  readonly workspace: Workspace;
  /** By default, those that the inputs select. */
  readonly groups?: ReadonlySet<Group>;
  /** What the handler found before the gate. */
  readonly earlier?: readonly Violation[];
}

/** The base's config with the inline settings laid over it. */
export async function rulebookFor({ inputs }: Run, change: Change): Promise<Rulebook> {
  const trusted = change.treeAt(change.base);
  const source = { path: inputs.config, inline: inputs.settings };
  return { ...(await judgingConfig(change, source, trusted)), trusted };
}

/** Runs the gate. It writes nothing. */
export async function judge(
  run: Run,
  { change, rulebook, proposal, workspace, groups = run.inputs.groups, earlier = [] }: Case,
): Promise<Gated & { readonly context: Context }> {
  const { config, trusted, violations } = rulebook;
  const { redactor, repository, progress, host } = run;
  const context: Context = {
    config,
    change,
    proposal,
    trusted,
    workspace,
    redactor,
    repository,
    progress,
    host,
  };
  return { context, ...(await runGate(context, groups, [...violations, ...earlier])) };
}

export function titleOf(text: string, config: Config): NonNullable<Outcome['title']> {
  const { type, scope, breaking } = titleParts(text, config);
  return { text, type, scope, breaking };
}
