import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../support/formats.js';

export type Combination = Readonly<Record<string, unknown>>;

/** GitHub's own limit. */
const MAX_COMBINATIONS = 256;

function rowsOf(value: unknown): Combination[] {
  return [value].flat().filter(isRecord);
}

/** A job's `strategy.matrix` as the runs that it makes. `undefined` if an expression makes it. */
export function combinationsOf(matrix: unknown): Combination[] | undefined {
  if (matrix === undefined) return [{}];
  if (!isRecord(matrix) || typeof matrix.include === 'string') return undefined;
  const { include, exclude, ...axes } = matrix;
  let product: Combination[] = [{}];
  for (const [name, values] of Object.entries(axes)) {
    product = product
      .flatMap((row) => [values].flat().map((value) => ({ ...row, [name]: value })))
      .slice(0, MAX_COMBINATIONS);
  }
  const agrees = (row: Combination, [name, value]: [string, unknown]): boolean =>
    isDeepStrictEqual(row[name], value);
  const rows = (Object.keys(axes).length > 0 ? product : []).filter(
    (row) => !rowsOf(exclude).some((out) => Object.entries(out).every((pair) => agrees(row, pair))),
  );
  const added: Combination[] = [];
  for (const extra of rowsOf(include).slice(0, MAX_COMBINATIONS)) {
    // It extends each run whose own values it would leave as they are, or else it is a new run.
    const own = Object.entries(extra).filter(([name]) => name in axes);
    const fitting = rows.filter((row) => own.every((pair) => agrees(row, pair)));
    for (const row of fitting) Object.assign(row, extra);
    if (fitting.length === 0) added.push(extra);
  }
  return [...rows, ...added];
}
