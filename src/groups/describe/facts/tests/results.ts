import { posix } from 'node:path';
import type { Workspace } from '../../../../core/context.js';
import type { CheckRun } from '../../../../core/group.js';
import type { RuleId } from '../../../../core/rule.js';

export type Result = 'passed' | 'failed' | 'old failures' | 'warned' | 'timeout' | 'not run';

/** A test command that this run started. It holds nothing that differs between runs of one commit. */
export interface TestResult {
  readonly command: string;
  /** `''` is the root. */
  readonly folder: string;
  readonly result: Result;
  /** The files in which it found problems. */
  readonly faulted: readonly string[];
  /** Changed tests that it does not run. */
  readonly missed: readonly string[];
}

const ABSOLUTE = /(?<=^|[\s='"])(?!\/dev\/null)(?:[A-Za-z]:)?(?:[\\/][^\s\\/'":]+){2,}/g;

/** A path of this machine means nothing to a reader, and may hold a person's name. */
function portable(command: string, folder: string, workspace: Workspace): string {
  const root = workspace.usable ? workspace.root.replaceAll('\\', '/') : undefined;
  return command.replace(ABSOLUTE, (found) => {
    const path = found.replaceAll('\\', '/');
    if (root === undefined || !`${path}/`.startsWith(`${root}/`))
      return `…/${posix.basename(path)}`;
    const relative = posix.relative(`/${folder}`, path.slice(root.length) || '/');
    return relative.startsWith('.') ? relative : `./${relative}`;
  });
}

function resultOf({ violations, skipped }: CheckRun): Result {
  const has = (...rules: RuleId[]): boolean => violations.some(({ rule }) => rules.includes(rule));
  if (has('run/timeout')) return 'timeout';
  if (skipped !== undefined || has('run/missing-tool', 'run/setup', 'run/failed')) return 'not run';
  const own = violations.filter(({ rule }) => rule === 'test/command');
  if (own.some(({ atMost = 'error' }) => atMost === 'error')) return 'failed';
  if (own.length > 0) return 'warned';
  return has('run/old-problems') ? 'old failures' : 'passed';
}

/** `undefined` if the test group is off or left out, so that nothing is known. */
export function testResults(
  runs: readonly CheckRun[],
  workspace: Workspace,
): TestResult[] | undefined {
  const tests = runs.filter(({ group }) => group === 'test');
  if (tests.length === 0) return undefined;
  return tests.flatMap((run) => {
    const { command, cwd = '.', violations, missed = [] } = run;
    if (command === undefined) return [];
    const folder = cwd === '.' ? '' : cwd;
    const paths = violations.flatMap(({ rule, path }) => (rule === 'test/command' && path) || []);
    const faulted = [...new Set(paths)].sort();
    return [
      {
        command: portable(command, folder, workspace),
        folder,
        result: resultOf(run),
        faulted,
        missed,
      },
    ];
  });
}
