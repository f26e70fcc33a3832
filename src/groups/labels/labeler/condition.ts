export const QUANTIFIERS = [
  'any-glob-to-any-file',
  'any-glob-to-all-files',
  'all-globs-to-any-file',
  'all-globs-to-all-files',
] as const;

export interface FileCondition {
  readonly kind: (typeof QUANTIFIERS)[number];
  readonly globs: readonly string[];
  /** Written for version 4, whose wildcards pass over names that start with a dot. */
  readonly old: boolean;
}

interface BranchCondition {
  readonly kind: 'head-branch' | 'base-branch';
  readonly pattern: string;
}

/** When a label applies. Both forms of labeler.yml are read into this. */
export type Condition =
  | FileCondition
  | BranchCondition
  | { readonly kind: 'any' | 'all'; readonly of: readonly Condition[] };

/** What conditions are tested against. */
export interface Subject {
  /** Both names of a renamed file, which counts once. */
  readonly paths: readonly string[];
  readonly fileCount: number;
  readonly branches: Readonly<Record<BranchCondition['kind'], string | undefined>>;
  readonly glob: (glob: string, old: boolean) => (path: string) => boolean;
}

function filesHold({ kind, globs, old }: FileCondition, { paths, glob }: Subject): boolean {
  // "All files" would be true of no files at all.
  if (paths.length === 0) return false;
  const tests = globs.map((text) => glob(text, old));
  const fitsAll = (path: string): boolean => tests.every((test) => test(path));
  switch (kind) {
    case 'any-glob-to-any-file':
      return tests.some((test) => paths.some(test));
    case 'any-glob-to-all-files':
      return tests.some((test) => paths.every(test));
    case 'all-globs-to-any-file':
      return paths.some(fitsAll);
    case 'all-globs-to-all-files':
      return paths.every(fitsAll);
  }
}

/** Runs users' globs and patterns, so call it within a time limit. */
export function holds(condition: Condition, subject: Subject): boolean {
  if ('globs' in condition) return filesHold(condition, subject);
  if ('pattern' in condition) {
    const branch = subject.branches[condition.kind];
    return branch !== undefined && new RegExp(condition.pattern).test(branch);
  }
  const test = (inner: Condition): boolean => holds(inner, subject);
  if (condition.kind === 'any') return condition.of.some(test);
  return condition.of.length > 0 && condition.of.every(test);
}

export function fileConditions(condition: Condition): FileCondition[] {
  if ('globs' in condition) return [condition];
  return 'of' in condition ? condition.of.flatMap(fileConditions) : [];
}
