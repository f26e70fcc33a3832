// The workflows that run pr-ship, as `init` names them.

import { piecesOf } from '../support/text.js';
import { type Step, WORKFLOWS } from './workflows.js';

export const OWN_WORKFLOWS = {
  gate: { name: 'pr-ship', path: `${WORKFLOWS}/pr-ship.yml` },
  commands: { name: 'pr-ship commands', path: `${WORKFLOWS}/pr-ship-commands.yml` },
  open: { name: 'pr-ship open', path: `${WORKFLOWS}/pr-ship-open.yml` },
  ready: { name: 'pr-ship ready', path: `${WORKFLOWS}/pr-ship-ready.yml` },
} as const;

export function isOwnWorkflow(path: string): boolean {
  return Object.values(OWN_WORKFLOWS).some((own) => own.path === path);
}

/** `action` is in lower case and has no version. */
export function usesPrShip({ action }: { readonly action: string }): boolean {
  return /^[\w.-]+\/pr-ship$/.test(action);
}

/** Whether a pr-ship step's `only` and `skip` leave any of these groups. */
export function selects({ inputs }: Step, groups: readonly string[]): boolean {
  const [only = [], skip = []] = [inputs.only, inputs.skip].map((list) =>
    piecesOf(String(list ?? ''), /[\s,]+/),
  );
  return groups.some((name) => (only.length === 0 || only.includes(name)) && !skip.includes(name));
}
