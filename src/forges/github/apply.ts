import type { Violation } from '../../core/finding.js';
import type { Applied, ApplyOptions } from '../../core/forge.js';
import { failedWith, writeFailed } from '../../core/forge-error.js';
import { hasLabel, type Plan } from '../../core/plan.js';
import type { Pull } from '../../core/pull.js';
import {
  changesAnything,
  changesLabels,
  changesText,
  type Writes,
  withLabels,
  writesFor,
} from '../../core/writes.js';
import { memoize } from '../../support/once.js';
import { addComment, listOwnComments, removeComment } from './calls/comments.js';
import { addLabels, createLabel, removeLabel } from './calls/labels.js';
import { updatePull } from './calls/pulls.js';
import { getPull } from './calls/read-pulls.js';
import type { Api } from './http/api.js';
import { readOnly, superseded } from './skipped-writes.js';

/** One application of a plan. A failed write is noted, and those that do not depend on it are still tried. */
class Application {
  private readonly violations: Violation[] = [];
  /** The labels that this run puts on, and those that it could not put on or take off. */
  private adding: readonly string[] = [];
  private readonly failed: string[] = [];
  private live: Pull;
  private wrote = false;
  private isSaid = false;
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
    // The body is written between the two: it stops listing a label only once that is gone, and
    // lists one before it is put on. A label that it does not list would never be removed.
    if (changesLabels(writesFor(this.checked, this.plan))) await this.prepareLabels();
    await this.writeText();
    await this.putOnLabels();
    await this.comment();
    const { violations, live } = this;
    const left = this.writesOn(live);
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

  private writesOn(pull: Pull): Writes {
    const writes = writesFor(pull, this.plan, this.adding, this.failed);
    return this.isSaid ? { ...writes, comment: undefined } : writes;
  }

  /** Removes labels, creates those that the repository lacks, and settles which to add. */
  private async prepareLabels(): Promise<void> {
    const { api } = this;
    const { number } = this.checked;
    if (!(await this.attempt(async () => this.see(await getPull(api, number)))))
      this.stopped = true;
    const writes = writesFor(this.live, this.plan);
    for (const name of writes.removeLabels) {
      if (await this.attempt(() => removeLabel(api, number, name))) this.relabel([], [name]);
      else this.failed.push(name);
    }
    const missing: string[] = [];
    for (const { name, color } of this.plan.labels.create) {
      if (!(await this.attempt(() => createLabel(api, name, color)))) missing.push(name);
    }
    this.adding = writes.addLabels.filter((name) => !hasLabel(missing, name));
  }

  private async putOnLabels(): Promise<void> {
    const noted = (added: readonly string[]): string | undefined =>
      this.plan.labels.record?.(added, this.failed)(this.live.body);
    const add = this.adding.filter((name) => noted([name]) === noted([]));
    if (add.length === 0) return;
    const send = async (): Promise<void> =>
      this.relabel(await addLabels(this.api, this.checked.number, add), []);
    if (await this.attempt(send)) return;
    this.failed.push(...add);
    this.adding = [];
    await this.writeText();
  }

  private async writeText(): Promise<void> {
    if (!changesText(this.writesOn(this.live))) return;
    await this.attempt(async () => {
      let sent = false;
      this.live = await updatePull(this.api, this.checked.number, (live) => {
        this.see(live);
        this.adding = this.adding.filter((name) => !hasLabel(live.labels, name));
        const writes = this.writesOn(live);
        if (this.stopped || !changesText(writes)) return undefined;
        sent = true;
        return { title: writes.title, body: writes.body };
      });
      this.wrote ||= sent && !this.stopped;
    });
  }

  /** GitHub has no conditional POST, so the comments are read just before it, and again after. */
  private async comment(): Promise<void> {
    const {
      api,
      plan: { comment },
    } = this;
    if (!comment) return;
    const { number } = this.checked;
    const settle = async (): Promise<readonly number[]> => {
      const { isSaid, remove } = comment.settle(await listOwnComments(api, number));
      this.isSaid ||= isSaid;
      return remove;
    };
    await this.attempt(async () => {
      this.see(await getPull(api, number));
      if (this.stopped || this.live.state !== 'open') return;
      let remove = await settle();
      if (!this.isSaid && comment.body !== undefined) {
        await addComment(api, number, comment.body);
        this.isSaid = true;
        this.wrote = true;
        remove = await settle();
      }
      for (const id of remove) {
        await removeComment(api, id);
        this.wrote = true;
      }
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
