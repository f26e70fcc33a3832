import { phraseList } from '../../support/word-list.js';

export interface Kind {
  /** The label that `create` makes. */
  readonly label: string;
  readonly color: string;
  /** What repositories call it, best first. */
  readonly names: readonly string[];
  /** Also a part of a project, so that `area/docs` will do. `area/bug` would be something else. */
  readonly isArea?: true;
}

function kind(label: string, color: string, names: string): Kind {
  return { label, color, names: phraseList(names) };
}

function area(label: string, color: string, names: string): Kind {
  return { ...kind(label, color, names), isArea: true };
}

/**
 * The kinds of change, by title type. Names that belong on issues (`feature request`,
 * `unconfirmed bug`) or that choose the next version (`major`, `semver: minor`) are left out.
 */
// biome-ignore format: a table reads best with one kind a line
export const KINDS: Readonly<Record<string, Kind>> = {
  feat: kind('enhancement', 'a2eeef', 'feat, feature, new feature, enhancement, 新功能, 新機能, 機能追加'),
  fix: kind('bug', 'd73a4a', 'fix, bug fix, bug, defect, 缺陷, バグ, 버그'),
  hotfix: kind('bug', 'd73a4a', 'hotfix, fix, bug fix, bug'),
  docs: area('documentation', '0075ca', 'documentation, docs, 文档, ドキュメント, 문서'),
  style: kind('style', 'f9d0c4', 'code style, style, formatting'),
  refactor: kind('refactor', 'c5def5', 'refactor, refactoring, cleanup, code cleanup, 重构, リファクタリング'),
  perf: area('performance', 'fbca04', 'performance, perf, optimization, optimisation'),
  test: area('tests', 'bfd4f2', 'tests, testing, test improvement, unit tests'),
  build: area('build', 'd4c5f9', 'build, build system'),
  ci: area('ci', '5319e7', 'ci, ci/cd, continuous integration'),
  chore: kind('chore', 'ededed', 'chore, maintenance, housekeeping'),
  revert: kind('revert', 'e99695', 'revert'),
  deps: area('dependencies', '0366d6', 'dependencies, deps, dependency update, dependency upgrade'),
  breaking: kind('breaking change', 'b60205', 'breaking change, breaking, breaking api change, api break, bc break, 破壊的変更'),
};

export function kindOf(type: string): Kind | undefined {
  return Object.hasOwn(KINDS, type) ? KINDS[type] : undefined;
}
