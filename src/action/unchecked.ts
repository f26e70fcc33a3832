import type { Report } from '../core/report.js';
import { GROUP_NAMES } from '../gate/groups.js';

/** The report of an event that has nothing to judge: every group is skipped, with the reason. */
export function unchecked(base: string, head: string, reason: string): Report {
  const checks = GROUP_NAMES.map((group) => ({ group, status: 'skipped', reason }) as const);
  return { version: 1, result: 'pass', base, head, checks, findings: [] };
}
