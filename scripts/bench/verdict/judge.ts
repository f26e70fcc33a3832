import type { Finding } from '../../../src/core/finding.js';
import type { Report } from '../../../src/core/report.js';
import type { Plant, PlantKind } from './plants.js';

export const COMMAND_GROUPS = ['lint', 'format', 'spelling'];

export interface Judgement<Outcome extends string> {
  readonly outcome: Outcome;
  readonly detail: string;
}

export type MergedOutcome = 'passed' | 'blocked' | 'nothing ran';
export type PlantOutcome = 'found' | 'blocked elsewhere' | 'missed';

/** A linter may fault spacing, but a lint error that only the formatter saw was not found. */
const FINDERS: Record<PlantKind, string[]> = { lint: ['lint'], format: ['format', 'lint'] };

function errorsOf({ findings }: Report, groups: readonly string[]): Finding[] {
  return findings.filter(
    ({ rule, severity }) => severity === 'error' && groups.includes(rule.split('/')[0] ?? ''),
  );
}

function blockersOf(report: Report): Finding[] {
  return errorsOf(report, [...COMMAND_GROUPS, 'run']);
}

function summaryOf({ rule, path, line, message }: Finding): string {
  return [rule, [path, line].filter(Boolean).join(':'), message].filter(Boolean).join(' ');
}

function commandsRun({ checks }: Report): string {
  const ran = checks.filter(({ command, status }) => command && status !== 'skipped');
  return [...new Set(ran.map(({ command }) => command))].join('; ');
}

export function judgeMerged(report: Report | undefined): Judgement<MergedOutcome> {
  if (!report) return { outcome: 'blocked', detail: 'The action left no report.' };
  const [blocker] = blockersOf(report);
  if (blocker) return { outcome: 'blocked', detail: summaryOf(blocker) };
  const detail = commandsRun(report);
  return { outcome: detail ? 'passed' : 'nothing ran', detail };
}

export function judgePlanted(
  report: Report | undefined,
  kind: PlantKind,
  plant: Plant,
): Judgement<PlantOutcome> {
  if (!report) return { outcome: 'blocked elsewhere', detail: 'The action left no report.' };
  const found = errorsOf(report, FINDERS[kind]).find(
    ({ path, line }) => path === plant.path && line === plant.line,
  );
  if (found) return { outcome: 'found', detail: summaryOf(found) };
  const [blocker] = blockersOf(report);
  const wanted = `wanted ${plant.path}:${plant.line}`;
  return blocker
    ? { outcome: 'blocked elsewhere', detail: `${wanted}, got ${summaryOf(blocker)}` }
    : { outcome: 'missed', detail: `${wanted}, ran ${commandsRun(report) || 'nothing'}` };
}

/** The target is at most 1.1 times the repository's own commands, plus a second. */
export function judgeTime(action: number, own: number): Judgement<'met' | 'too slow'> {
  const limit = own * 1.1 + 1000;
  const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`;
  return {
    outcome: action <= limit ? 'met' : 'too slow',
    detail: `${seconds(action)} beside ${seconds(own)}: ${(action / own).toFixed(2)} times, limit ${seconds(limit)}`,
  };
}
