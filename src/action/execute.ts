import { basicCredential } from '../change/fetch/remote.js';
import { DEFAULT_CONFIG } from '../config/config.js';
import { ConfigError } from '../config/load.js';
import type { Violation } from '../core/finding.js';
import { grade } from '../core/grade.js';
import { type Redactor, screenAll } from '../core/redactor.js';
import type { Outcome } from '../core/report.js';
import { screened } from '../core/screened.js';
import { githubForge } from '../forges/github/forge.js';
import { secrets } from '../groups/secrets/index.js';
import { explain } from '../support/errors.js';
import { inertText } from '../support/inert.js';
import { isSecretKey } from '../support/model-key.js';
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
  if (isSecretKey(started.model.key)) redactor.remember(started.model.key);
  const progress = (message: string): void => {
    process.stdout.write(`${inertText(redactor.screen(message))}\n`);
  };
  const { owner, name } = started.repository;
  const forge = githubForge({ token, owner, repo: name, progress, eventPull: eventPull(started) });
  const handler = await eventOf(started).load();
  return handler.handle({ ...started, forge: screened(forge, redactor), redactor, progress });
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

/** Outputs, annotations, the log, the job summary and the report files are all made from this. */
function redactOutcome(outcome: Outcome, redactor: Redactor): Outcome {
  const { title } = outcome;
  const shown = title && redactor.fault() ? { text: '', breaking: title.breaking } : title;
  return screenAll({ ...outcome, title: shown }, redactor);
}
