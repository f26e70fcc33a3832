import { wordList } from '../../../support/word-list.js';
import { DETECTORS } from '../detectors/all.js';
import type { Occurrence } from '../occurrence.js';

export const GENERIC_RULE = 'generic-api-key';

/** As a vendor's detector has them, for the detectors that are of no one vendor. */
const OTHERS = [
  { id: 'connection-string', gitleaks: 'curl-auth-user sidekiq-sensitive-url' },
  { id: 'file', gitleaks: 'pkcs12-file' },
  {
    id: 'generic',
    gitleaks:
      'generic-api-key curl-auth-header kubernetes-secret-yaml hashicorp-tf-password nuget-config-password',
  },
  { id: 'jwt', gitleaks: 'jwt jwt-base64' },
  { id: 'private-key', gitleaks: 'private-key' },
];

const GITLEAKS_RULES: Readonly<Record<string, readonly string[]>> = Object.fromEntries(
  [...DETECTORS, ...OTHERS].flatMap(({ id, gitleaks }) =>
    gitleaks ? [[id, wordList(gitleaks)]] : [],
  ),
);

type Detected = Pick<Occurrence, 'detector' | 'kind'>;

/** The ids under which gitleaks would report it. A vendor that it does not know counts as generic. */
export function gitleaksIdsOf({ detector, kind }: Detected): readonly string[] {
  const custom = kind === 'custom' || (kind === 'file' && detector !== 'file');
  return custom ? [detector] : (GITLEAKS_RULES[detector] ?? [GENERIC_RULE]);
}

/** Disabling gitleaks' generic rule leaves on the vendors that only pr-ship knows. */
export function isDisabled({ detector }: Detected, disabled: readonly string[]): boolean {
  return disabled.includes(GITLEAKS_RULES[detector]?.[0] ?? detector);
}

export function isDefaultRule(id: string): boolean {
  return Object.values(GITLEAKS_RULES).some((ids) => ids.includes(id));
}
