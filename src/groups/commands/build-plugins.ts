// Turns a plugin of Gradle or Maven into an entry of the catalogue.

import { conventionClues } from '../../project/builds/gradle.js';
import { appliesPlugin, executionOf } from '../../project/builds/maven.js';
import type { Clue } from '../../project/folder.js';
import { anyOf, escapeRegExp, wordList } from '../../support/word-list.js';
import type { Tool } from './stack.js';

const GRADLE_ROOT: readonly Clue[] = [{ file: /^(?:settings\.gradle(?:\.kts)?|gradlew)$/ }];
const BUILD_FILE = /^build\.gradle(?:\.kts)?$/;

interface GradlePlugin {
  /** Matches the names of its tasks that check, and of those that write. */
  readonly checks: string;
  readonly writes?: string;
  readonly check: string;
  readonly fix?: string;
  /** What a build script holds when it applies the plugin. Absent if it runs only where it is called. */
  readonly applied?: RegExp;
}

interface MavenPlugin {
  readonly artifact: string;
  /** What its goals start with, if not the plugin's name. */
  readonly prefix?: string;
  readonly check: string;
  readonly fix?: string;
  /** It needs compiled classes or names no files, so it runs only where it is called. */
  readonly onlyIfCalled?: true;
}

export interface Plugin extends Pick<Tool, 'name' | 'groups' | 'files'> {
  readonly gradle?: GradlePlugin;
  readonly maven?: MavenPlugin;
}

/** Finds a plugin by its id or package, by its alias in a version catalog, or by its block of settings. */
export function applied(name: string, ids: string): RegExp {
  const byId = String.raw`(?:\bid|[pP]lugin|apply)[ :(=]+["']${name}["']`;
  const byAlias = String.raw`(?:libs|plugins)\.(?:\w+\.){0,3}${name}`;
  const forms = [anyOf(wordList(ids)), byId, byAlias].join('|');
  const byBlock = String.raw`^[ \t]*\x60?${name}\x60?[ \t]*(?:\{|$)`;
  return new RegExp(String.raw`^(?![ \t]*(?://|/?\*)).{0,200}?(?:${forms})|${byBlock}`, 'm');
}

const NO_TASK = '(?!)';
const WHOLE_BUILD = { fixTakes: 'nothing', fixSpreads: true } satisfies Partial<Tool>;

export function gradleTool({ gradle, maven: _, ...tool }: Plugin): Tool[] {
  if (!gradle) return [];
  const { checks, writes = NO_TASK, fix, applied: holding } = gradle;
  const task = (names: string): string => String.raw`(?:[\w:.-]*:)?(?:${names})`;
  const check = wordList(gradle.check);
  return [
    {
      ...tool,
      ...WHOLE_BUILD,
      command: new RegExp(
        `^gradle (?:.* )?(?<! -x | --exclude-task )${task(`${checks}|${writes}`)}(?: |$)`,
      ),
      checksWith: new RegExp(`^${task(checks)}$`),
      writesWith: new RegExp(`^(?:${task(writes)}|--auto-correct)$`),
      checkFlag: check[0],
      fix: fix ? ['gradle', fix] : undefined,
      implied: holding && {
        clues: [{ file: BUILD_FILE, holding }],
        home: GRADLE_ROOT,
        cluesAtHome: (root) => conventionClues(root, holding),
        selfContained: true,
        // Without --continue, Gradle stops at the first module that fails.
        check: ['gradle', ...check, '--continue'],
        takes: 'nothing',
      },
    },
  ];
}

export function mavenTool({ maven, gradle: _, ...tool }: Plugin): Tool[] {
  if (!maven) return [];
  const { artifact, prefix = tool.name, check, fix, onlyIfCalled } = maven;
  const plugin = String.raw`(?:${prefix}|[\w.]+:${escapeRegExp(artifact)}(?::[\w.-]+)?)`;
  const goal = (names: string): string => String.raw`${plugin}:(?:${names})(?:@\S+)?`;
  const implied: Tool['implied'] = {
    clues: [{ file: 'pom.xml', holding: appliesPlugin(artifact) }],
    check: async (folder) => [
      'mvn',
      `${prefix}:${check}${await executionOf(artifact, check, folder)}`,
      '--batch-mode',
    ],
    takes: 'nothing',
  };
  return [
    {
      ...tool,
      ...WHOLE_BUILD,
      command: new RegExp(`^mvn (?:.* )?${goal(anyOf([check, fix ?? check]))}(?: |$)`),
      checksWith: new RegExp(`^${goal(check)}$`),
      writesWith: fix ? new RegExp(`^${goal(fix)}$`) : undefined,
      checkFlag: `${prefix}:${check}`,
      fix: fix ? ['mvn', `${prefix}:${fix}`] : undefined,
      implied: onlyIfCalled ? undefined : implied,
    },
  ];
}
