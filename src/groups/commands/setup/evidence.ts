import type { Place } from '../../../project/ci/step.js';
import type { Check } from '../plan/job.js';

/** A step of CI from which pr-ship takes a command. */
export interface Evidence {
  readonly place: Place;
  /** Empty for a `run` step. */
  readonly action: string;
  /** What pr-ship would no longer know without the step, apart from its options. */
  readonly alone?: string | undefined;
}

function onlyKnownFrom(
  { effects, pins = {} }: Check,
  others: readonly Check[],
): string | undefined {
  const names = effects.uses.map(({ tool }) => tool.name);
  const found = others.flatMap((other) => other.effects.uses.map(({ tool }) => tool.name));
  const unfound = names.find((name) => !found.includes(name));
  if (unfound) return `that the repository uses ${unfound}`;
  const pinned = names.find((name) => pins[name]);
  return pinned && `the version of ${pinned}, ${pins[pinned]}`;
}

/** `others` are the checks that would be found with no workflow at all. */
export function evidenceIn(checks: readonly Check[], others: readonly Check[]): Evidence[] {
  return checks.flatMap((check) => {
    const { step } = check.ci ?? {};
    return step
      ? [{ place: step.place, action: step.action, alone: onlyKnownFrom(check, others) }]
      : [];
  });
}
