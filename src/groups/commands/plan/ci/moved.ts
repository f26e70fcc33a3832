// A change that moves what a step of CI names must change the step too, and then its own counts.

import { posix } from 'node:path';
import { isWithin } from '../../../../project/folder.js';
import { argumentsOf, type Use } from '../../script/use.js';
import { type Check, dutiesOf } from '../job.js';
import type { CiOffer } from './offer.js';

async function namesGone(use: Use, gone: readonly string[]): Promise<boolean> {
  const { folder } = use;
  for (const arg of argumentsOf(use)) {
    const path = posix.normalize(
      arg.replace(/^--[\w-]+=/, '').replace(/\/(?:\.\.\.)?$|\/[^/]*\*.*/, ''),
    );
    if (!gone.some((one) => isWithin(one, folder.pathOf(path))) || path === '.') continue;
    const parent = await folder.resolve(posix.dirname(path));
    const name = posix.basename(path);
    if (!parent?.has(name) && !parent?.has(`${name}/`)) return true;
  }
  return false;
}

async function isStale({ effects }: Check, gone: readonly string[]): Promise<boolean> {
  return (await Promise.all(effects.uses.map((use) => namesGone(use, gone)))).includes(true);
}

/**
 * The base's checks. One that names a path which the change took away gives way to the change's
 * steps for the same tool, if there are any.
 */
export async function followingMoves(
  base: CiOffer,
  gone: readonly string[],
  ofChange: () => Promise<CiOffer>,
): Promise<CiOffer> {
  const checks: CiOffer['checks'][number][] = [];
  for (const one of base.checks) {
    const duties = one.check.effects.uses.flatMap(dutiesOf);
    const own = (await isStale(one.check, gone)) ? (await ofChange()).checks : [];
    const heirs = own.filter(({ check }) =>
      check.effects.uses.flatMap(dutiesOf).some((duty) => duties.includes(duty)),
    );
    checks.push(...(heirs.length > 0 ? heirs : [one]));
  }
  const isSame = (a: Check, b: Check): boolean =>
    a.folder === b.folder && `${a.command}` === `${b.command}`;
  const distinct = checks.filter(
    (one) => one === checks.find(({ check }) => isSame(check, one.check)),
  );
  return { ...base, checks: distinct };
}
