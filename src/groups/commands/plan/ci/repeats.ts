// A matrix, or several jobs, may run one tool many ways. One runner can afford one of them.

import { posix } from 'node:path';
import { argumentsOf, type Use } from '../../script/use.js';
import { type Check, commandOf, dutiesOf } from '../job.js';

/** A check, and the run of a job that it is from. */
export interface Candidate {
  readonly check: Check;
  readonly run: object;
  /** It is in a branch of its script. */
  readonly conditional?: boolean | undefined;
  startsFor(path: string): boolean;
}

/** Its result depends on a target or a toolchain that a plain runner lacks, or on a branch. */
function isExotic({ check, conditional }: Candidate): boolean {
  const words = check.effects.uses.flatMap(argumentsOf);
  return (
    conditional === true ||
    words.some((word) => /^--target(?:=|$)|^-Z/.test(word)) ||
    (check.group !== 'format' && /^(?:nightly|beta)/.test(check.pins?.rust ?? ''))
  );
}

/** The files and folders that a tool is pointed at. */
async function placesOf(use: Use): Promise<string[]> {
  const places: string[] = [];
  for (const arg of argumentsOf(use).map((word) => word.replace(/^--manifest-path=/, ''))) {
    const path = posix.normalize(arg.replace(/(?:^|\/)(?:Cargo\.toml|\.\.\.|[^/]*\*.*)$|\/$/, ''));
    const parent = await use.folder.resolve(posix.dirname(path));
    const name = posix.basename(path);
    if (parent?.has(`${name}/`) || (parent?.has(name) && use.tool.files.test(name)))
      places.push(use.folder.pathOf(path));
  }
  return places.length > 0 ? places : [use.folder.path];
}

/** Names each piece of work that a check does. */
async function workOf(check: Check): Promise<string[]> {
  const work = await Promise.all(
    check.effects.uses.map(async (use) =>
      (await placesOf(use)).flatMap((place) => dutiesOf(use).map((duty) => `${duty} ${place}`)),
    ),
  );
  const unknown = check.effects.unknown.map(({ line, folder }) => `${folder.path} ${line}`);
  return work.length > 0 ? work.flat() : unknown;
}

/** The same job runs the tool again, with nothing in between that pr-ship leaves out. */
function isVariantOf(first: Candidate, later: Candidate): boolean {
  const isAlike =
    first.run === later.run && first.check.ci?.unrun.length === later.check.ci?.unrun.length;
  return (
    isAlike &&
    first.check.source !== later.check.source &&
    !isExotic(later) &&
    !later.check.operands
  );
}

function identityOf(check: Check): string {
  return `${check.folder.path} ${commandOf({ check, operands: [] })}`;
}

/**
 * Keeps each check that adds work. The job that first runs a tool may also run it again, as with
 * and without features. A check that is left out hands its workflow's path filter to the one kept.
 */
export async function withoutRepeats(candidates: readonly Candidate[]): Promise<Candidate[]> {
  const owners = new Map<string, Candidate>();
  const kept = new Map<Candidate, Candidate[]>();
  for (const candidate of candidates.toSorted(
    (a, b) => Number(isExotic(a)) - Number(isExotic(b)),
  )) {
    const { check } = candidate;
    const work = await workOf(check);
    const rivals = work.map((piece) => owners.get(piece));
    const twin = [...kept.keys()].find((other) => identityOf(other.check) === identityOf(check));
    const isVariant = rivals.every((rival) => rival && isVariantOf(rival, candidate));
    const keeper = twin ?? (rivals.every(Boolean) && !isVariant ? rivals[0] : undefined);
    if (keeper) kept.get(keeper)?.push(candidate);
    else kept.set(candidate, [candidate]);
    for (const piece of work) if (!keeper && !owners.has(piece)) owners.set(piece, candidate);
  }
  return [...kept].map(([candidate, all]) => ({
    ...candidate,
    startsFor: (path) => all.some((one) => one.startsFor(path)),
  }));
}
