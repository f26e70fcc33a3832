// The test plan: what was run and how it ended, then what is left for a person to run.

import { posix } from 'node:path';
import { codeSpan } from '../../../markdown/escape.js';
import { type Part, todo } from '../../../markdown/parts.js';
import type { ClassifiedFile } from '../../../project/changed-files.js';
import { escapeRegExp } from '../../../support/word-list.js';
import type { Result, TestResult } from '../facts/tests/results.js';
import type { TestRun } from '../facts/tests/runs.js';
import { bullets, codeList, pathList } from './quote.js';

const ENDINGS: Readonly<Record<Result, string>> = {
  passed: 'passed',
  failed: 'failed',
  'old failures': 'failed as it does on the base, with nothing new',
  warned: 'reported problems',
  timeout: 'did not finish in time',
  'not run': 'could not run',
};

function inFolder(folder: string): string {
  return folder === '' ? '' : ` in ${codeSpan(folder)}`;
}

const MOST_NAMES = 3;

function testStep({ paths, command, folder, system }: TestRun): string {
  if (!command) return `[ ] Run the tests that involve ${pathList(paths, MOST_NAMES)}`;
  const isNamed = (path: string): boolean =>
    new RegExp(`(?<!\\w)${escapeRegExp(posix.parse(path).name)}(?!\\w)`).test(command);
  const unnamed = paths.filter((path) => !isNamed(path));
  const names = [...new Set(unnamed.map((path) => posix.basename(path)))];
  // A few names out of many tell nothing.
  const isListed = names.length > 0 && names.length <= MOST_NAMES;
  const changed = isListed ? ` (changed: ${codeList(names, MOST_NAMES)})` : '';
  return `[ ] Run ${codeSpan(command)}${inFolder(folder)}${system ? ` on ${system}` : ''}${changed}`;
}

function resultLine({ command, folder, result, faulted }: TestResult): string {
  const files = faulted.length > 0 ? `: ${pathList(faulted, 3)}` : '';
  return `${codeSpan(command)}${inFolder(folder)} ${ENDINGS[result]}${files}.`;
}

/** The changed tests that no finished command can have run, and how to run them. */
function leftOver(runs: readonly TestRun[], results: readonly TestResult[]): string[] {
  const finished = results.filter(({ result }) => result !== 'not run' && result !== 'timeout');
  const isMissed = (path: string): boolean => finished.every(({ missed }) => missed.includes(path));
  const left = runs.filter(({ paths }) => paths.some(isMissed));
  const paths = left.flatMap((run) => run.paths.filter(isMissed));
  return paths.length > 0 ? [`Not run: ${pathList(paths, 6)}.`, ...left.map(testStep)] : [];
}

/** `results` are absent unless the test group ran. Without them there are only steps to take. */
export function writeTesting(
  runs: readonly TestRun[],
  results: readonly TestResult[] | undefined,
  files: readonly ClassifiedFile[],
): Part {
  const known = runs.filter(({ command }) => command);
  const lists = results
    ? [bullets(results.map(resultLine), 8), bullets(leftOver(runs, results), 7)]
    : [bullets(known.map(testStep), 6)];
  const text = lists.filter(Boolean).join('\n');
  if (text !== '') return { text };
  // The rest tells a reader nothing that the list of files does not.
  const onlyDocs = files.length > 0 && files.every(({ docs }) => docs);
  const answer = onlyDocs ? 'Only documentation changes.' : todo('say how this was tested.');
  return { text: bullets(runs.map(testStep)) || answer, onRequest: true, filler: true };
}
