import type { Clue, Folder } from '../../../project/folder.js';
import { wrapperOf } from '../../../project/package-managers.js';
import type { Provider, Stack, Tool } from '../stack.js';

const JAVA = /\.java$/;
const KOTLIN = /\.kts?$/;
const GRADLE_ROOT: readonly Clue[] = [{ file: /^(?:settings\.gradle(?:\.kts)?|gradlew)$/ }];
/** A build with many modules applies its plugins from a build of conventions beside them. */
const BUILD_FILES = ['', 'buildSrc/', 'build-logic/', 'build-logic/convention/'].flatMap(
  (folder) => [`${folder}build.gradle`, `${folder}build.gradle.kts`],
);
const WRAPPERS: Readonly<Record<string, readonly [string, string]>> = {
  gradle: ['gradlew', 'gradlew.bat'],
  mvn: ['mvnw', 'mvnw.cmd'],
};

const jdk: Provider = {
  programs: ['java', 'gradle', 'mvn'],
  async launch(program, folder) {
    const wrapper = WRAPPERS[program]?.[process.platform === 'win32' ? 1 : 0];
    return [(wrapper && wrapperOf(wrapper, folder)) ?? program];
  },
  setup: async () => [
    { uses: 'actions/setup-java@v5', with: { distribution: 'temurin', 'java-version': 21 } },
  ],
};

/** What a Gradle build file holds when it applies each plugin. */
const APPLIED = {
  checkstyle: /(?:\bid|plugin)[ :(=]+["']checkstyle["']|^[ \t]*`?checkstyle`?[ \t]*(?:\{|$)/m,
  detekt: /arturbosch\.detekt|dev\.detekt|(?:libs|plugins)\.detekt/,
  ktlint: /gradle\.ktlint|plugins\.ktlint|["']ktlintCheck["']/,
  spotless: /diffplug\.(?:gradle\.)?spotless|(?:libs|plugins)\.spotless|^[ \t]*spotless *\{/m,
};

interface Plugin extends Pick<Tool, 'groups' | 'files'> {
  readonly name: keyof typeof APPLIED;
  readonly gradle: { readonly check: readonly string[]; readonly fix?: string };
  /** Its goals are named after it, and so is its artifact unless that is given. */
  readonly maven?: { readonly artifact?: string; readonly fix?: string };
}

/**
 * A goal on the command line sees only the plugin's own settings. Where the rules are set in one of
 * its executions, this gives the `@id` that selects it; without, Checkstyle would apply Sun's.
 */
async function executionOf(plugin: RegExp, folder: Folder): Promise<string> {
  const pom = (await folder.read('pom.xml')) ?? '';
  const execution = pom
    .split('</plugin>')
    .map((text) => text.slice(text.lastIndexOf('<plugin>')))
    .filter((block) => plugin.test(block))
    .flatMap((block) => block.split('<execution>').slice(1))
    .map((rest) => rest.split('</execution>', 1)[0] ?? '')
    .find((one) => one.includes('<goal>check</goal>') && one.includes('<configuration>'));
  return execution ? `@${/<id>([\w.-]+)</.exec(execution)?.[1] ?? 'default'}` : '';
}

const TASKS = {
  fixTakes: 'nothing',
  fixSpreads: true,
  writesWith: /(?:Apply|Format|:apply|:format|^--auto-correct)$/,
  checksWith: /(?:[Cc]heck(?:@.+)?|detekt\w*|checkstyle\w+)$/,
} satisfies Partial<Tool>;

function gradleTool({ gradle: { check, fix }, maven: _, ...tool }: Plugin): Tool {
  return {
    ...tool,
    ...TASKS,
    command: new RegExp(`^gradle .*${tool.name}`),
    checkFlag: check[0],
    fix: fix ? ['gradle', fix] : undefined,
    implied: {
      clues: BUILD_FILES.map((file) => ({ file, holding: APPLIED[tool.name] })),
      home: GRADLE_ROOT,
      selfContained: true,
      // Without --continue, Gradle stops at the first module that fails.
      check: ['gradle', ...check, '--continue'],
      takes: 'nothing',
    },
  };
}

function mavenTool({ maven = {}, gradle: _, ...tool }: Plugin): Tool {
  const applied = new RegExp(maven.artifact ?? `${tool.name}-maven-plugin`);
  const goal = `${tool.name}:check`;
  return {
    ...tool,
    ...TASKS,
    command: new RegExp(`^mvn .*${tool.name}:`),
    checkFlag: goal,
    fix: maven.fix ? ['mvn', maven.fix] : undefined,
    implied: {
      clues: [{ file: 'pom.xml', holding: applied }],
      check: async (folder) => ['mvn', goal + (await executionOf(applied, folder)), '--batch-mode'],
      takes: 'nothing',
    },
  };
}

const PLUGINS: readonly Plugin[] = [
  {
    name: 'checkstyle',
    groups: ['lint'],
    files: JAVA,
    gradle: { check: ['checkstyleMain', 'checkstyleTest'] },
    maven: { artifact: 'maven-checkstyle-plugin' },
  },
  { name: 'detekt', groups: ['lint'], files: KOTLIN, gradle: { check: ['detekt'] } },
  {
    name: 'ktlint',
    groups: ['lint', 'format'],
    files: KOTLIN,
    gradle: { check: ['ktlintCheck'], fix: 'ktlintFormat' },
    maven: { fix: 'ktlint:format' },
  },
  {
    name: 'spotless',
    groups: ['format'],
    gradle: { check: ['spotlessCheck'], fix: 'spotlessApply' },
    maven: { fix: 'spotless:apply' },
  },
];

export const jvm: Stack = {
  name: 'JVM',
  sources: /\.(?:java|kts?|scala|groovy)$/,
  provider: jdk,
  tools: [
    ...PLUGINS.map(gradleTool),
    ...PLUGINS.map(mavenTool),
    {
      name: 'ktlint',
      groups: ['lint', 'format'],
      files: KOTLIN,
      writesWith: /^(?:-F|--format)$/,
      fix: ['ktlint', '--format'],
    },
  ],
};
