// What a maintainer should know of the parts of CI that the workflow does not repeat.

import { type CiStep, type Place, placeText } from '../../../project/ci/step.js';
import { clip, listOf } from '../../../support/words.js';
import type { Check } from '../plan/job.js';
import { SETUP_ACTIONS } from './actions.js';
import { broughtBy } from './merge.js';
import { actionOf, type PlannedStep } from './step.js';

function holds({ source, step }: PlannedStep, { path, line }: Place): boolean {
  const lines = step.run?.split('\n').length ?? 1;
  return source?.path === path && source.line <= line && line < source.line + lines;
}

/** `left` are set-up steps that could not be carried. */
export function uncarriedNotes(
  checks: readonly Check[],
  left: readonly CiStep[],
  steps: readonly PlannedStep[],
): string[] {
  const all = [
    ...checks.flatMap(({ ci }) => ci?.unrun ?? []),
    ...left.map(({ action, run, place }) => ({ text: action || run.trim(), source: place })),
  ].filter(({ source }) => !steps.some((step) => holds(step, source)));
  const byPlace = new Map(all.map(({ text, source }) => [placeText(source), text]));
  const named = [...byPlace].map(
    ([place, text]) => `${clip(text.split('\n', 1)[0] ?? '', 40)} (${place})`,
  );
  if (named.length === 0) return [];
  return [
    `Before a check, CI also runs ${listOf(named, 4)}. Add what the check needs to the workflow, or to commands.setup.`,
  ];
}

function versionOf({ step }: PlannedStep): string {
  const names = SETUP_ACTIONS.get(actionOf(step))?.versions ?? [];
  return names.flatMap((name) => step.with?.[name] ?? []).join();
}

/** One job has one version of each toolchain, where CI's several jobs may have had several. */
export function versionNotes(
  fromCi: readonly PlannedStep[],
  steps: readonly PlannedStep[],
): string[] {
  const notes = fromCi.flatMap((wanted) => {
    const brings = broughtBy(wanted);
    const kept = steps.filter((step) => broughtBy(step) === brings).map(versionOf);
    const version = versionOf(wanted);
    if (!wanted.source || !version || kept.includes(version)) return [];
    return [
      `${placeText(wanted.source)} sets up ${brings} ${version} for a check, but the workflow has ${listOf(kept)}.`,
    ];
  });
  return [...new Set(notes)];
}
