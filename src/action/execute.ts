import { basicCredential } from '../change/fetch/remote.js';
import { DEFAULT_CONFIG } from '../config/config.js';
import { ConfigError } from '../config/load.js';
import type { Redactor } from '../core/context.js';
import type { Violation } from '../core/finding.js';
import { grade } from '../core/grade.js';
import type { Outcome } from '../core/report.js';
import { groupOf } from '../core/rule.js';
import { githubForge } from '../forges/github/forge.js';
import { redactFinding } from '../gate/compile.js';
import { secrets } from '../groups/secrets/index.js';
import { explain } from '../support/errors.js';
import { inertText } from '../support/inert.js';
import { eventOf } from './events.js';
import { eventPull } from './payload.js';
import { publish } from './publish.js';
import type { Started } from './run.js';

/** Handles the event and publishes what came of it, a failure too. Gives the exit code. */
export async function execute(started: Promise<Started>, temp: string): Promise<number> {
  const redactor = secrets.createRedactor();
  const outcome = await started.then((run) => handle(run, redactor)).catch(failure);
  await publish(redactOutcome(outcome, redactor), temp);
  return outcome.report.result === 'pass' ? 0 : 1;
}

async function handle(started: Started, redactor: Redactor): Promise<Outcome> {
  const { token } = started.inputs;
  redactor.remember(token);
  redactor.remember(basicCredential(token));
  const progress = (message: string): void => {
    process.stdout.write(`${inertText(redactor.redact(message))}\n`);
  };
  const { owner, name } = started.repository;
  const forge = githubForge({ token, owner, repo: name, progress, eventPull: eventPull(started) });
  const handler = await eventOf(started).load();
  return handler.handle({ ...started, forge, redactor, progress });
}

/** What stopped a whole run, as violations. */
function violationsOfFailure(error: unknown): Violation[] {
  if (!(error instanceof ConfigError)) return [{ rule: 'run/failed', ...explain(error) }];
  return error.problems.map(({ message, fix }) => ({ rule: 'run/config', message, fix }));
}

function failure(error: unknown): Outcome {
  const findings = grade(violationsOfFailure(error), DEFAULT_CONFIG);
  const report = { version: 1, result: 'fail', base: '', head: '', checks: [], findings } as const;
  return { report, operation: 'none' };
}

/**
 * The gate has redacted its own findings. This covers what a handler adds to them: failures and
 * refused writes, the title, notes, and a planned body, which repeats whatever its author typed.
 */
function redactOutcome(outcome: Outcome, redactor: Redactor): Outcome {
  const redact = (text: string): string => redactor.redact(text);
  const optional = (text: string | undefined): string | undefined => text && redact(text);
  const { report, title, unwritten, notes } = outcome;
  const findings = report.findings.map((finding) =>
    groupOf(finding.rule) === 'run' ? redactFinding(finding, redact) : finding,
  );
  return {
    ...outcome,
    report: { ...report, findings },
    title: title && { ...title, text: redact(title.text), scope: optional(title.scope) },
    unwritten: unwritten && {
      ...unwritten,
      reason: redact(unwritten.reason),
      title: optional(unwritten.title),
      body: optional(unwritten.body),
    },
    notes: notes?.map(redact),
  };
}
