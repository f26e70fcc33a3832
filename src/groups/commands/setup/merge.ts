import { piecesOf } from '../../../support/text.js';
import { wordSet } from '../../../support/word-list.js';
import { SETUP_ACTIONS } from './actions.js';
import { actionOf, type Inputs, type PlannedStep, using } from './step.js';

/** Inputs that list things to install. */
const LISTS = wordSet('tools tool components targets target extensions');

/** The program that a step sets up, if it is one of the known actions. */
export function broughtBy({ step }: PlannedStep): string | undefined {
  return SETUP_ACTIONS.get(actionOf(step))?.brings;
}

/** Rust's toolchains lie side by side. Any other action sets up one version for the whole job. */
function identityOf(planned: PlannedStep): string {
  const { step, release } = planned;
  const brings = broughtBy(planned);
  if (brings === 'cargo')
    return `cargo ${step.with?.toolchain ?? release ?? step.uses?.replace(/.*@/, '')}`;
  if (actionOf(step) === 'actions/cache') return `cache ${step.with?.path}`;
  // This one takes the tool's name as its version.
  if (actionOf(step) === 'taiki-e/install-action') return step.uses ?? '';
  return brings ?? (actionOf(step) || JSON.stringify(step));
}

function withLists(first: Inputs = {}, later: Inputs = {}): Inputs {
  const lists = Object.keys(later)
    .filter((name) => LISTS.has(name))
    .map((name) => {
      const items = piecesOf(`${first[name] ?? ''},${later[name]}`, /[,\n]/);
      // Of `phpstan:1.10` and `phpstan`, the first stands.
      const nameOf = (item: string): string | undefined => item.split(/(?<=.)[:@]/, 1)[0];
      const own = items.filter(
        (item, at) => items.findIndex((one) => nameOf(one) === nameOf(item)) === at,
      );
      return [name, own.join(', ')];
    });
  return { ...first, ...Object.fromEntries(lists) };
}

/** Each step once. The first of its kind chooses the version, and installs what the others list too. */
export function merged(steps: readonly PlannedStep[]): PlannedStep[] {
  const kept = new Map<string, PlannedStep>();
  for (const planned of steps) {
    const identity = identityOf(planned);
    const first = kept.get(identity) ?? planned;
    const { uses } = first.step;
    const isSame = uses && first !== planned && actionOf(first.step) === actionOf(planned.step);
    kept.set(
      identity,
      isSame
        ? { ...first, step: using(uses, withLists(first.step.with, planned.step.with)) }
        : first,
    );
  }
  return [...kept.values()];
}
