import type { Case } from './measures.js';

export interface Row extends Case {
  readonly repository: string;
  readonly measure: string;
  /** What the case took, with its installs. */
  readonly seconds: number;
}

const LONGEST_DETAIL = 160;

export function printRow({ repository, measure, name, outcome, seconds, detail }: Row): void {
  const cells = [
    repository.padEnd(28),
    measure.padEnd(7),
    name.padEnd(7),
    outcome.padEnd(18),
    `${seconds} s`.padStart(6),
    detail.replace(/\s+/g, ' ').slice(0, LONGEST_DETAIL),
  ];
  console.log(cells.join('  ').trimEnd());
}

export function printTotals(rows: readonly Row[]): void {
  console.log();
  for (const measure of new Set(rows.map((row) => row.measure))) {
    const outcomes = rows.filter((row) => row.measure === measure).map((row) => row.outcome);
    const counts = [...new Set(outcomes)].map(
      (outcome) => `${outcomes.filter((one) => one === outcome).length} ${outcome}`,
    );
    console.log(`${measure}, of ${outcomes.length}: ${counts.join(', ')}`);
  }
}
