import type { Redactor } from '../../../core/context.js';
import type { Violation } from '../../../core/finding.js';
import { placeText } from '../../../project/ci/step.js';
import { clip, listOf } from '../../../support/words.js';
import type { Result } from '../exec/executor.js';
import type { Unprepared } from '../exec/site.js';
import { type Check, commandOf, type Job } from '../plan/job.js';
import { fromRoot, type Outcome, tailOf } from './run-failures.js';

export function endingOf({ code, cut }: Result): string {
  if (cut) return 'ran out of time';
  return code === undefined ? 'was ended by a signal' : `failed with exit code ${code}`;
}

/** The steps that CI has before a check, and that pr-ship left out. Empty if there are none. */
export function unrunSteps({ ci }: Check): string {
  if (!ci?.unrun.length) return '';
  const steps = ci.unrun.map(({ text, source }) => `${clip(text, 80)} (${placeText(source)})`);
  return `CI first runs ${listOf(steps, 3)}, which pr-ship did not. If the command needs that, put it under commands.setup in the config, or in a step before pr-ship.`;
}

/** What a maintainer can do about a command that fails whatever the change. */
export function setupRemedy(check: Check): string {
  const first =
    unrunSteps(check) ||
    'If something must run before the command, put that under commands.setup in the config, or in a step before pr-ship.';
  return `For a maintainer: ${first} Or name another command under commands.${check.group}.`;
}

/** `onBase` is how the same preparation fared there, if that is known. */
export function failedPreparation(
  job: Job,
  { preparation: { command, folder, source }, result }: Unprepared,
  onBase: 'passed' | 'failed' | undefined,
  redactor: Redactor,
): Outcome {
  const name = `${clip(command, 120)} (${source ? placeText(source) : 'commands.setup'})`;
  const base = { passed: ' It succeeds on the base.', failed: ' It fails on the base too.' };
  const violation: Violation = {
    rule: onBase === 'passed' ? `${job.check.group}/command` : 'run/setup',
    message: `${name} ${endingOf(result)}, so ${commandOf(job, 3)} could not run.${onBase ? base[onBase] : ''}`,
    fix:
      onBase === 'passed'
        ? `This change broke it. To see why, run: ${fromRoot(folder, command)}`
        : setupRemedy(job.check),
    detail: tailOf(result.output, redactor),
  };
  return { violations: [violation], skipped: `${clip(command, 60)} failed before it.` };
}
