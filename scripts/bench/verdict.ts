// Holds the action's verdict against that of real repositories' own CI, on a bare runner.
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { positiveInteger } from './flags.js';
import { Machine } from './verdict/machine.js';
import { MEASURES } from './verdict/measures.js';
import { printRow, printTotals, type Row } from './verdict/print.js';
import { type Options, Subject } from './verdict/subject.js';
import { readTable } from './verdict/table.js';

const USAGE = `Usage: npm run bench:verdict -- [flags] TABLE.yml

  --dist FOLDER   The build to run (default: dist)
  --repo TEXT     Only repositories with this in their name; may be repeated
  --measure NAME  merged, planted or time; may be repeated (default: all three).
                  "own" tries the repositories' own commands, and never runs pr-ship
  --case NAME     Only one change, by the start of its id, or one plant: lint or format
  --fresh         Start each repository with an empty tool cache
  --rounds N      Timed rounds (default: 5)
  --work FOLDER   Keeps tools, and the own commands' results (default: .cache/verdict)
  --out FOLDER    For the reports, the logs and results.json (default: reports, in --work)

Exit codes: 0 measured, 2 something could not be measured.`;

const FAILED = 'could not measure';

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      dist: { type: 'string', default: 'dist' },
      repo: { type: 'string', multiple: true, default: [''] },
      measure: { type: 'string', multiple: true, default: ['merged', 'planted', 'time'] },
      case: { type: 'string' },
      fresh: { type: 'boolean', default: false },
      rounds: { type: 'string', default: '5' },
      work: { type: 'string', default: '.cache/verdict' },
      out: { type: 'string' },
    },
  });
  const [file, ...extra] = positionals;
  const measures = values.measure;
  if (!file || extra.length > 0 || !measures.every((name) => Object.hasOwn(MEASURES, name))) {
    throw new Error(USAGE);
  }
  if (!existsSync(join(values.dist, 'action/index.js'))) {
    throw new Error(`${values.dist} holds no built action. Run npm run bundle, or give --dist.`);
  }
  const { hooks, repositories } = readTable(file);
  const entries = repositories.filter(({ name }) => values.repo.some((one) => name.includes(one)));
  if (entries.length === 0) throw new Error(`No repository of ${file} was chosen. Check --repo.`);
  const options: Options = {
    dist: resolve(values.dist),
    work: resolve(values.work),
    out: resolve(values.out ?? join(values.work, 'reports')),
    fresh: values.fresh,
    rounds: positiveInteger('rounds', values.rounds),
    only: values.case,
  };
  return { hooks, entries, measures, options };
}

/** A failure is a row too, so that it is neither hidden nor the end of a long run. */
async function* rowsOf(subject: Subject, measure: string): AsyncGenerator<Row> {
  let last = Date.now();
  const facts = () => {
    const seconds = Math.round((Date.now() - last) / 1000);
    last = Date.now();
    return { repository: subject.entry.name, measure, seconds };
  };
  try {
    for await (const one of MEASURES[measure]?.(subject) ?? []) yield { ...facts(), ...one };
  } catch (error) {
    yield { ...facts(), name: '', outcome: FAILED, detail: String(error) };
  }
}

async function benchmark(scratch: string): Promise<number> {
  const { hooks, entries, measures, options } = readArguments();
  const machine = new Machine(scratch, hooks);
  const rows: Row[] = [];
  mkdirSync(options.out, { recursive: true });
  for (const entry of entries) {
    const subject = new Subject(entry, machine, options);
    for (const measure of measures) {
      for await (const row of rowsOf(subject, measure)) {
        printRow(row);
        rows.push(row);
        writeFileSync(join(options.out, 'results.json'), `${JSON.stringify(rows, null, 2)}\n`);
      }
    }
    subject.close();
  }
  if (rows.length === 0) throw new Error(`No change or plant is named "${options.only}".`);
  printTotals(rows);
  console.log(`The reports are in ${options.out}.`);
  return rows.some(({ outcome }) => outcome === FAILED) ? 2 : 0;
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pr-ship-verdict-')));
try {
  process.exitCode = await benchmark(scratch);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
