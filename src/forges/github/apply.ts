import type { Violation } from '../../core/finding.js';
import type { Applied, ApplyOptions } from '../../core/forge.js';
import { failedWith, writeFailed } from '../../core/forge-error.js';
import { hasLabel, type Plan } from '../../core/plan.js';
import type { Pull } from '../../core/pull.js';
import {
  changesAnything,
  changesLabels,
  changesText,
  withLabels,
  writesFor,
} from '../../core/writes.js';
import { memoize } from '../../support/once.js';
import { addLabels, createLabel, removeLabel } from './calls/labels.js';
import { updatePull } from './calls/pulls.js';
import { getPull } from './calls/read-pulls.js';
import type { Api } from './http/api.js';
import { readOnly, superseded } from './skipped-writes.js';

/** One application of a plan. A failed write is noted, and the others are still tried. */
class Application {
  private readonly violations: Violation[] = [];
  private readonly added: string[] = [];
  private live: Pull;
  private wrote = false;
  private stopped = false;

  constructor(
    private readonly api: Api,
    private readonly checked: Pull,
    private readonly plan: Plan,
    private readonly event: string,
  ) {
    this.live = checked;
  }

  async run(): Promise<Applied> {
    // Labels go first, because the body records which of them were really added.
    if (changesLabels(writesFor(this.checked, this.plan))) await this.writeLabels();
    if (changesText(writesFor(this.live, this.plan, this.added))) await this.writeText();
    const { violations, live } = this;
    const left = writesFor(live, this.plan, this.added);
    const reason = changesAnything(left) ? violations[0]?.message : undefined;
    const idle = reason ? 'none' : 'unchanged';
    return {
      violations,
      operation: this.wrote ? 'updated' : idle,
      title: live.title,
      labels: live.labels,
      unwritten: reason ? { reason, ...left } : undefined,
    };
  }

  private async writeLabels(): Promise<void> {
    const { api } = this;
    const { number } = this.checked;
    if (!(await this.attempt(async () => this.see(await getPull(api, number)))))
      this.stopped = true;
    const writes = writesFor(this.live, this.plan);
    const missing: string[] = [];
    for (const { name, color } of this.plan.labels.create) {
      if (!(await this.attempt(() => createLabel(api, name, color)))) missing.push(name);
    }
    const add = writes.addLabels.filter((name) => !hasLabel(missing, name));
    if (add.length > 0 && (await this.attempt(() => addLabels(api, number, add)))) {
      this.added.push(...add);
      this.relabel(add, []);
    }
    for (const name of writes.removeLabels) {
      if (await this.attempt(() => removeLabel(api, number, name))) this.relabel([], [name]);
    }
  }

  private async writeText(): Promise<void> {
    await this.attempt(async () => {
      let sent = false;
      this.live = await updatePull(this.api, this.checked.number, (live) => {
        this.see(live);
        const writes = writesFor(live, this.plan, this.added);
        if (this.stopped || !changesText(writes)) return undefined;
        sent = true;
        return { title: writes.title, body: writes.body };
      });
      this.wrote ||= sent && !this.stopped;
    });
  }

  private relabel(add: readonly string[], remove: readonly string[]): void {
    this.live = withLabels(this.live, add, remove);
    this.wrote = true;
  }

  private see(live: Pull): void {
    this.live = live;
    const moved = superseded(this.checked, live, this.plan.title);
    if (moved) this.stop(moved);
  }

  private stop(violation: Violation): void {
    this.violations.push(violation);
    this.stopped = true;
  }

  /** Whether the step was made. */
  private async attempt(step: () => Promise<void>): Promise<boolean> {
    if (this.stopped) return false;
    try {
      await step();
      return true;
    } catch (error) {
      const expected = readOnly(error, this.checked, this.event);
      const failure = expected ?? writeFailed(error);
      if (expected || failedWith(error, 'rate-limit', 'bad-token', 'blocked')) this.stop(failure);
      else if (!this.violations.some(({ fix }) => fix === failure.fix))
        this.violations.push(failure);
      return false;
    }
  }
}

export async function applyPlan(
  api: Api,
  pull: Pull,
  plan: Plan,
  { dryRun, event = 'pull_request' }: ApplyOptions,
): Promise<Applied> {
  // Each step works out afresh what is left to write, nearly always from the same body.
  const body = plan.body && memoize(plan.body);
  if (!dryRun) return new Application(api, pull, { ...plan, body }, event).run();
  const writes = writesFor(pull, plan);
  return {
    violations: [],
    operation: 'none',
    title: writes.title ?? pull.title,
    labels: withLabels(pull, writes.addLabels, writes.removeLabels).labels,
    unwritten: changesAnything(writes) ? { reason: 'This is a dry run.', ...writes } : undefined,
  };
}
