export interface Kind {
  /** The label that `create` makes. */
  readonly label: string;
  readonly color: string;
  /** What repositories call it, best first. */
  readonly names: string;
  /** Also a part of a project, so that `area/docs` will do. `area/bug` would be something else. */
  readonly isArea?: true;
}

/**
 * The kinds of change, by title type. Names that belong on issues (`feature request`,
 * `unconfirmed bug`) or that choose the next version (`major`, `semver: minor`) are left out.
 */
const KINDS: Readonly<Record<string, Kind>> = {
  feat: {
    label: 'enhancement',
    color: 'a2eeef',
    names: 'feat, feature, new feature, enhancement, 新功能, 新機能, 機能追加',
  },
  fix: { label: 'bug', color: 'd73a4a', names: 'fix, bug fix, bug, defect, 缺陷, バグ, 버그' },
  hotfix: { label: 'bug', color: 'd73a4a', names: 'hotfix, fix, bug fix, bug' },
  docs: {
    label: 'documentation',
    color: '0075ca',
    names: 'documentation, docs, 文档, ドキュメント, 문서',
    isArea: true,
  },
  style: { label: 'style', color: 'f9d0c4', names: 'code style, style, formatting' },
  refactor: {
    label: 'refactor',
    color: 'c5def5',
    names: 'refactor, refactoring, cleanup, code cleanup, 重构, リファクタリング',
  },
  perf: {
    label: 'performance',
    color: 'fbca04',
    names: 'performance, perf, optimization, optimisation',
    isArea: true,
  },
  test: {
    label: 'tests',
    color: 'bfd4f2',
    names: 'tests, testing, test improvement, unit tests',
    isArea: true,
  },
  build: { label: 'build', color: 'd4c5f9', names: 'build, build system', isArea: true },
  ci: { label: 'ci', color: '5319e7', names: 'ci, ci/cd, continuous integration', isArea: true },
  chore: {
    label: 'chore',
    color: 'ededed',
    names: 'chore, maintenance, housekeeping',
  },
  revert: { label: 'revert', color: 'e99695', names: 'revert' },
  deps: {
    label: 'dependencies',
    color: '0366d6',
    names: 'dependencies, deps, dependency update, dependency upgrade',
    isArea: true,
  },
  breaking: {
    label: 'breaking change',
    color: 'b60205',
    names: 'breaking change, breaking, breaking api change, api break, bc break, 破壊的変更',
  },
};

export function kindOf(type: string): Kind | undefined {
  return Object.hasOwn(KINDS, type) ? KINDS[type] : undefined;
}

export function allKinds(): Kind[] {
  return Object.values(KINDS);
}
