import type { Violation } from '../core/finding.js';
import { failedWith, writeFailed } from '../core/forge-error.js';
import type { Plan } from '../core/plan.js';
import type { NewPull, Pull } from '../core/pull.js';
import type { Operation, Outcome } from '../core/report.js';
import { createIssue } from './issues.js';
import { isReviewerName, readOpened, withOpened } from './opened.js';
import { assign, newcomers, requestReviews } from './people.js';
import { preview } from './preview.js';
import type { RepositoryAccess } from './request.js';
import type { Shipment } from './shipment.js';

export interface Published extends Pick<Outcome, 'unwritten'> {
  readonly operation: Operation;
  /** As it stands after the writes. */
  readonly pull: Pull;
  /** Never an error: the pull request is open, whatever else could not be written. */
  readonly violations: readonly Violation[];
  /** Reviewers who are requested once the draft is green. */
  readonly waiting: readonly string[];
  /** Whether its title and body are those that the gate passed. */
  readonly asChecked: boolean;
}

const NO_DRAFTS: Violation = {
  rule: 'run/no-drafts',
  atMost: 'warning',
  message: 'This repository does not support drafts, so the pull request is ready for review.',
  fix: 'Nothing. To open pull requests ready from the start, switch the draft option off.',
};

/** The pull request to create, ready for review. */
export function newPull(access: RepositoryAccess, shipment: Shipment): NewPull {
  const { branch, base, title } = shipment;
  return {
    head: branch,
    fork: access.fork,
    base: base.name,
    title,
    body: preview(shipment).body,
    draft: false,
  };
}

/** The writes for one shipment. Once the pull request is open, a failed write stops no other. */
class Publication {
  private readonly violations: Violation[] = [];
  private wrote = false;
  private lacksIssue = false;

  constructor(
    private readonly access: RepositoryAccess,
    private readonly shipment: Shipment,
  ) {}

  async run(): Promise<Published> {
    const { open, request, config, title } = this.shipment;
    const { pull, created } = open
      ? { pull: await this.refresh(open), created: false }
      : await this.create();
    const defers = pull.draft && config.ship['ready-when-green'] && !!readOpened(pull.body);
    const reviewers = newcomers(request.reviewers, pull.reviewers);
    // A name that the marker cannot hold is requested now, so that its refusal is reported.
    const waiting = defers ? reviewers.filter(isReviewerName) : [];
    const plan = await this.planFor(pull, created, waiting);
    const applied = await this.access.forge.apply(pull, plan, { dryRun: false });
    this.violations.push(...applied.violations);

    const { requester } = this.access;
    const byDefault = created && requester !== undefined ? [requester] : [];
    const assignees = request.assignees.length > 0 ? request.assignees : byDefault;
    await this.invite(assign, pull, newcomers(assignees, pull.assignees));
    await this.invite(requestReviews, pull, newcomers(reviewers, waiting));
    const changed = this.wrote ? 'updated' : applied.operation;
    return {
      operation: created ? 'created' : changed,
      pull: { ...pull, title: applied.title, labels: applied.labels },
      violations: this.violations,
      unwritten: applied.unwritten,
      waiting,
      asChecked: applied.title === title && !applied.unwritten?.body && !this.lacksIssue,
    };
  }

  private async create(): Promise<{ pull: Pull; created: boolean }> {
    const { forge } = this.access;
    const ready = newPull(this.access, this.shipment);
    if (!this.shipment.request.draft) return forge.open(ready);
    try {
      const body = withOpened(ready.body, { reviewers: [] });
      return await forge.open({ ...ready, body, draft: true });
    } catch (error) {
      if (!failedWith(error, 'drafts-unsupported')) throw error;
      this.violations.push(NO_DRAFTS);
      return forge.open(ready);
    }
  }

  /** Moves it to the base that was asked for, and sees a push that came after it was read. */
  private async refresh(open: Pull): Promise<Pull> {
    const { base, change } = this.shipment;
    if (open.base.ref === base.name && open.head.sha === change.head) return open;
    const live = await this.access.forge.update(open.number, (now) =>
      now.base.ref === base.name ? undefined : { base: base.name },
    );
    this.wrote = open.base.ref !== base.name;
    // The title stays as it was checked, so that an edit made since then is noticed and kept.
    return { ...live, title: open.title };
  }

  private async planFor(pull: Pull, created: boolean, waiting: readonly string[]): Promise<Plan> {
    const { plan, open, request, context, wantsIssue } = this.shipment;
    const link =
      created && wantsIssue
        ? await this.attempt(() => createIssue(this.access.forge, pull, context, !!plan.body))
        : undefined;
    this.lacksIssue = wantsIssue && !link;
    return {
      // A pull request that appeared during the run may be a person's, with their title.
      title: open || request.title !== undefined ? plan.title : undefined,
      labels: plan.labels,
      body: (current) => {
        const body = (link ?? plan.body)?.(current) ?? current;
        const known = readOpened(body)?.reviewers;
        if (!known || waiting.length === 0) return body;
        return withOpened(body, { reviewers: [...known, ...newcomers(waiting, known)] });
      },
    };
  }

  private async invite(call: typeof assign, pull: Pull, names: readonly string[]): Promise<void> {
    const refused = await this.attempt(() => call(this.access.forge, pull, names));
    this.violations.push(...(refused ?? []));
    this.wrote ||= refused !== undefined && refused.length < names.length;
  }

  private async attempt<T>(write: () => Promise<T>): Promise<T | undefined> {
    try {
      return await write();
    } catch (error) {
      this.violations.push(writeFailed(error));
      return undefined;
    }
  }
}

/** Opens the pull request of a shipment that passed, or updates the open one. */
export function publish(access: RepositoryAccess, shipment: Shipment): Promise<Published> {
  return new Publication(access, shipment).run();
}
