import type { Reading } from '../output/reading.js';

/** How test runners name a test that failed. */
const FAILED_TEST: readonly RegExp[] = [
  // pytest, then unittest.
  /^(?:FAILED|ERROR) (\S+\.py\S*)/,
  /^(?:FAIL|ERROR): (\w+ \(.+\))/,
  // Go, for a test and for a package.
  /^\s*--- FAIL: (\S+)/,
  /^FAIL\t(\S+(?: \[\w+ failed\])?)/,
  /^test (.+) \.\.\. FAILED$/,
  // Vitest, Jest, and Node's own in both of its forms.
  /^ FAIL +(.+)/,
  /^ +● (?!Console)(.+)/,
  /^\s*not ok \d+ - (.+)/,
  /^\s*✖ (.+) \([\d.]+m?s\)$/,
  // Surefire, then Gradle.
  /^\[ERROR\] (\S+) +(?:-- )?Time elapsed.*<<< (?:FAILURE|ERROR)!/,
  /^(\S.* > .+) FAILED$/,
];

export function failingTests({ result, root }: Reading): Set<string> {
  const lines = result.output.replaceAll(root, '').split('\n');
  return new Set(
    lines.flatMap((line) =>
      FAILED_TEST.flatMap((pattern) => pattern.exec(line.slice(0, 600))?.[1]?.trim() ?? []),
    ),
  );
}
