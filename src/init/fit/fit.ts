// The settings for titles and branches that fit what people here have done.

import { type Config, configOf, type Layer } from '../../config/config.js';
import { levelOf } from '../../core/grade.js';
import { branchTrial } from './branches.js';
import type { Sample } from './sample.js';
import { titleTrials } from './titles.js';
import type { IsDecided, Trial } from './trial.js';

type Named = 'title' | 'branch';

/** What was chosen for one group, and why. */
export interface Choice {
  readonly group: Named;
  /** Whether a name that breaks the convention blocks. */
  readonly enforced: boolean;
  /** Of the `sampled` names that people chose, how many pass under the chosen settings. */
  readonly following: number;
  readonly sampled: number;
  readonly reason: string;
  /** How to make it stricter, if it could be. */
  readonly tighten?: string;
}

export interface Fit {
  /** To lay over the config, in order. */
  readonly layers: readonly Layer[];
  readonly choices: readonly Choice[];
  readonly notes: readonly string[];
}

/** With fewer changes than this, a repository is new. */
const ESTABLISHED = 10;
/** Fewer names than this show no convention. */
const ENOUGH = 5;
/** About four in five. */
const FOLLOWED = 0.78;
/** Warnings are of most use in the manner that most people have. */
const PREVAILING = 0.5;

const WORDS = {
  title: { names: 'titles', convention: ({ title }: Config) => `the ${title.preset} preset` },
  branch: { names: 'branches', convention: () => 'type/description' },
} as const;

function isFollowed({ passing, total }: Trial): boolean {
  return total >= ENOUGH && passing >= total * FOLLOWED;
}

function prevails({ passing, total }: Trial): boolean {
  return total >= ENOUGH && passing > total * PREVAILING;
}

/** plain also passes `Feat: Add x` and `[Fix] Round`, so of the presets that are followed it comes last. */
function best([configured, ...others]: readonly [Trial, ...Trial[]]): Trial {
  const ranked = [configured, ...others].sort(
    (a, b) => b.passing - a.passing || a.adjustments.length - b.adjustments.length,
  );
  const followed = ranked.filter(isFollowed);
  const typed = followed.find(({ config }) => config.title.preset !== 'plain');
  return typed ?? followed[0] ?? ranked.find(prevails) ?? configured;
}

function evidence(group: Named, trial: Trial): string {
  const { passing, total, config } = trial;
  const { names, convention } = WORDS[group];
  if (total < ENOUGH)
    return `History shows too few ${names} that people chose to tell a convention`;
  const opening = isFollowed(trial) || passing === 0 ? '' : 'Only ';
  return `${opening}${passing} of ${total} recent ${names} that people chose follow ${convention(config)}`;
}

function choose(group: Named, trial: Trial, isDecided: IsDecided): Omit<Fit, 'notes'> {
  const figures = { group, following: trial.passing, sampled: trial.total };
  const layers = trial.adjustments.map(({ layer }) => layer);
  if (isFollowed(trial) || isDecided('rules', group)) {
    const eased = trial.adjustments.map(({ says }) => says).filter(Boolean);
    const why = isFollowed(trial) ? ', so that is enforced.' : ', but you enforce it already.';
    const reason = [evidence(group, trial) + why, ...eased].join(' ');
    const tighten = eased.length > 0 ? 'To tighten it, take those settings out.' : undefined;
    return { layers, choices: [{ ...figures, enforced: true, reason, tighten }] };
  }
  const reason = `${evidence(group, trial)}, so findings on ${WORDS[group].names} are warnings.`;
  const tighten = `To enforce it, take "${group}: warning" out of rules.`;
  return {
    layers: [
      ...(prevails(trial) ? layers.filter(({ rules }) => !rules) : []),
      { rules: { [group]: 'warning' } },
    ],
    choices: [{ ...figures, enforced: false, reason, tighten }],
  };
}

const NOTHING = { layers: [], choices: [] };
const NO_HISTORY =
  'This clone has too little history to show a convention, so the settings for titles and branches are not fitted to one. If it is shallow, run git fetch --unshallow first.';

/** A repository with next to no history has no habits to respect, and keeps the defaults. */
export function fitTo(sample: Sample, config: Config, isDecided: IsDecided): Fit {
  const { changes, titles, branches } = sample;
  if (changes < ESTABLISHED) return { ...NOTHING, notes: [NO_HISTORY] };
  const blocks = (group: Named): boolean => levelOf(`${group}/type`, config) === 'error';
  const forTitles = blocks('title')
    ? choose('title', best(titleTrials(titles, config, isDecided)), isDecided)
    : NOTHING;
  // A branch may have any of the title's types.
  const titled = configOf([config, ...forTitles.layers]);
  const forBranches = blocks('branch')
    ? choose('branch', branchTrial(branches, titled, isDecided), isDecided)
    : NOTHING;
  return {
    layers: [...forTitles.layers, ...forBranches.layers],
    choices: [...forTitles.choices, ...forBranches.choices],
    notes: [],
  };
}
