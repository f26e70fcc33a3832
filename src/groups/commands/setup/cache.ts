import { posix } from 'node:path';
import type { Check } from '../plan/job.js';
import { CACHE_ACTION } from './actions.js';
import { isInstalledByUs, type Need } from './needs.js';
import { actionOf, type PlannedStep, using } from './step.js';

const TOOLS = '~/.cache/pr-ship/tools';
/** Where package managers keep what they download, on Linux. setup-go and setup-uv cache their own. */
const DOWNLOADS: Readonly<Record<string, readonly string[]>> = {
  npm: ['~/.npm'],
  npx: ['~/.npm'],
  pnpm: ['~/.local/share/pnpm/store', '~/setup-pnpm/node_modules/.bin/store'],
  yarn: ['~/.cache/yarn', '~/.yarn/berry/cache'],
  bun: ['~/.bun/install/cache'],
  poetry: ['~/.cache/pypoetry'],
  mvn: ['~/.m2/repository'],
  gradle: ['~/.gradle/caches', '~/.gradle/wrapper'],
  composer: ['~/.cache/composer'],
};
/** Files that pin a tool's version. */
const PINS =
  /^(?:.*[.-]lock(?:\.json|\.yaml|b)?|package\.json|go\.sum|pom\.xml|build\.gradle(?:\.kts)?|pyproject\.toml|tox\.ini|.*requirements.*\.txt|\.pre-commit-config\.yaml|Makefile)$/;

function pinFiles(checks: readonly Check[]): string[] {
  const folders = new Set(checks.flatMap(({ folder }) => folder.lineage));
  const paths = [...folders].flatMap((folder) =>
    folder.names.filter((name) => PINS.test(name)).map((name) => folder.pathOf(name)),
  );
  const nested = new Set(
    paths.filter((path) => path.includes('/')).map((path) => posix.basename(path)),
  );
  const workflows = checks.flatMap(({ ci, pins = {} }) =>
    ci && Object.keys(pins).length > 0 ? [ci.step.place.path] : [],
  );
  const patterns = paths.map((path) =>
    nested.has(posix.basename(path)) ? `**/${posix.basename(path)}` : path,
  );
  return [...new Set([...patterns, ...workflows])].filter((path) => !path.includes("'")).sort();
}

/** Whether a step that was carried from CI keeps a package manager's downloads already. */
function keepsDownloads({ step }: PlannedStep, program: string): boolean {
  if (program === 'gradle' && actionOf(step).endsWith('setup-gradle')) return true;
  if (/^np[mx]$/.test(program) && step.with?.cache === 'npm') return true;
  const cached = actionOf(step) === 'actions/cache' ? String(step.with?.path).split('\n') : [];
  return cached.some((path) => DOWNLOADS[program]?.[0]?.startsWith(path));
}

/** One cache for the tools that pr-ship installs, and for the downloads that no other step keeps. */
export function cacheSteps(
  checks: readonly Check[],
  needs: readonly Need[],
  steps: readonly PlannedStep[],
  installs: boolean,
): PlannedStep[] {
  const programs = needs.map(({ program }) => program);
  const uncached = programs.filter(
    (program) =>
      Object.hasOwn(DOWNLOADS, program) && !steps.some((step) => keepsDownloads(step, program)),
  );
  const paths = [
    ...(installs && programs.some((program) => isInstalledByUs(program, steps)) ? [TOOLS] : []),
    ...uncached.flatMap((program) => DOWNLOADS[program] ?? []),
  ];
  if (paths.length === 0) return [];
  const stem = 'pr-ship-tools-${{ runner.os }}-${{ runner.arch }}-';
  const files = pinFiles(checks).map((path) => `'${path}'`);
  const key = stem + (files.length > 0 ? `\${{ hashFiles(${files.join(', ')}) }}` : 'unpinned');
  const path = [...new Set(paths)].join('\n');
  return [{ step: using(CACHE_ACTION, { path, key, 'restore-keys': stem }) }];
}
