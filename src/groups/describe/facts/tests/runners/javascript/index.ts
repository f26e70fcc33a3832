import { below, type Folder } from '../../../../../../project/folder.js';
import { nodeProject, packageJson } from '../../../../../../project/package-managers.js';
import { dig } from '../../../../../../support/formats.js';
import { argument, type TestFile, type TestRunner, type Way } from '../runner.js';
import { type RunnerCall, type Script, testScripts } from './calls.js';
import { narrows, type Reach, reachOf } from './reach.js';

/** How a person starts the program of a package. */
const EXEC = { npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bunx' };
/** Runners that need no script: the package, and the words that start it. */
const DIRECT = [
  { runner: 'vitest', dependency: 'vitest', words: 'vitest run' },
  { runner: 'jest', dependency: 'jest', words: 'jest' },
  { runner: 'playwright', dependency: '@playwright/test', words: 'playwright test' },
];
/** What a test imports tells its runner. */
const IMPORTS: Readonly<Record<string, RegExp>> = {
  vitest: /^vitest$/,
  '@jest/globals': /^(?:jest|react-scripts)$/,
  '@playwright/test': /^playwright$/,
  'node:test': /^(?:node|borp|program|bun|deno)$/,
  'bun:test': /^bun$/,
};

function suits(runner: string, { text }: TestFile): boolean {
  const named = Object.entries(IMPORTS).filter(([name]) =>
    new RegExp(String.raw`^(?!import type).*(?:from |require\()["']${name}["']`, 'm').test(text),
  );
  return named.length === 0 || named.some(([, runners]) => runners.test(runner));
}

async function scriptWay(
  { name, open }: Script,
  call: RunnerCall,
  folder: Folder,
  path: string,
): Promise<Way> {
  const manager = (await nodeProject(folder)).manager.name;
  const whole =
    name === 'test' && manager !== 'bun' ? `${manager} test` : `${manager} run ${argument(name)}`;
  const target = below(folder, path);
  if (call !== open || !(await narrows(call, folder, target))) return { folder, command: whole };
  return { folder, command: manager === 'npm' ? `${whole} --` : whole, target, wider: () => whole };
}

async function wayIn(folder: Folder, file: TestFile, wanted: Reach): Promise<Way | undefined> {
  const reaches = async (call: RunnerCall): Promise<boolean> =>
    suits(call.runner, file) && (await reachOf(call, folder, file.path)) === wanted;
  const scripts = await testScripts(folder);
  for (const script of scripts) {
    for (const call of script.calls) {
      if (await reaches(call)) return scriptWay(script, call, folder, file.path);
    }
  }
  const manifest = await packageJson(folder);
  for (const { runner, dependency, words } of DIRECT) {
    const call = { runner, operands: [], flags: new Map(), measured: false };
    // Where a script starts the runner, or one of the project's own does, the bare runner lacks their settings.
    const isScripted = scripts.some(({ name, calls }) =>
      calls.some(
        (one) =>
          one.runner === runner ||
          (name === 'test' && one.runner === 'program' && runner !== 'playwright'),
      ),
    );
    if (isScripted || !dig(manifest, 'devDependencies', dependency) || !(await reaches(call)))
      continue;
    const target = below(folder, file.path);
    const command = `${EXEC[(await nodeProject(folder)).manager.name]} ${words}`;
    return { folder, command, target: (await narrows(call, folder, target)) ? target : undefined };
  }
  return undefined;
}

export const javascript: TestRunner = {
  file: /(?<!\.d)\.[cm]?[jt]sx?$/,
  holdsTests: ({ path, text }) =>
    /[._-](?:test|spec)\.\w+$/.test(path) ||
    /^\s*(?:await )?(?:t\.|tap\.|QUnit\.|Deno\.)?(?:describe|it|test|suite)(?:\.\w+)*\s*[(`]/m.test(
      text,
    ),
  async wayTo(file) {
    const packages = file.folder.lineage.filter((folder) => folder.has('package.json'));
    for (const folder of packages) {
      const way = (await wayIn(folder, file, 'yes')) ?? (await wayIn(folder, file, 'maybe'));
      if (way) return way;
    }
    return undefined;
  },
};
