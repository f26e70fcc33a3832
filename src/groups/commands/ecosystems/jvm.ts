import type { Clue, Folder } from '../../../project/folder.js';
import { wrapperOf } from '../../../project/package-managers.js';
import type { Provider, Stack, Tool } from '../stack.js';

const SOURCES = /\.(?:java|kts?|scala|groovy)$/;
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

interface Plugin {
  readonly name: string;
  readonly groups: Tool['groups'];
  readonly files: RegExp;
  /** Recognises the build tool running one of the plugin's tasks. */
  readonly command: RegExp;
  /** What a build file holds when it applies the plugin. */
  readonly applied: RegExp;
  readonly check: readonly string[];
  readonly fix?: string;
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

function pluginTool(
  program: 'gradle' | 'mvn',
  { name, groups, files, command, applied, check, fix }: Plugin,
): Tool {
  const isGradle = program === 'gradle';
  return {
    name,
    command,
    groups,
    files,
    writesWith: /(?:Apply|Format|:apply|:format|^--auto-correct)$/,
    checksWith: /(?:[Cc]heck(?:@.+)?|detekt\w*|checkstyle\w+)$/,
    checkFlag: check[0],
    fix: fix ? [program, fix] : undefined,
    implied: {
      clues: (isGradle ? BUILD_FILES : ['pom.xml']).map((file) => ({ file, holding: applied })),
      home: isGradle ? GRADLE_ROOT : undefined,
      selfContained: true,
      // Without --continue, Gradle stops at the first module that fails.
      check: isGradle
        ? [program, ...check, '--continue']
        : async (folder) => [
            program,
            `${check[0]}${await executionOf(applied, folder)}`,
            '--batch-mode',
          ],
      takes: 'nothing',
    },
  };
}

const GRADLE: readonly Plugin[] = [
  {
    name: 'checkstyle',
    groups: ['lint'],
    files: JAVA,
    command: /^gradle .*checkstyle/,
    applied: /(?:\bid|plugin)[ :(=]+["']checkstyle["']|^[ \t]*`?checkstyle`?[ \t]*(?:\{|$)/m,
    check: ['checkstyleMain', 'checkstyleTest'],
  },
  {
    name: 'detekt',
    groups: ['lint'],
    files: KOTLIN,
    command: /^gradle .*detekt/,
    applied: /arturbosch\.detekt|dev\.detekt|(?:libs|plugins)\.detekt/,
    check: ['detekt'],
  },
  {
    name: 'ktlint',
    groups: ['lint', 'format'],
    files: KOTLIN,
    command: /^gradle .*ktlint/,
    applied: /gradle\.ktlint|plugins\.ktlint|["']ktlintCheck["']/,
    check: ['ktlintCheck'],
    fix: 'ktlintFormat',
  },
  {
    name: 'spotless',
    groups: ['format'],
    files: SOURCES,
    command: /^gradle .*spotless/,
    applied: /diffplug\.(?:gradle\.)?spotless|(?:libs|plugins)\.spotless|^[ \t]*spotless *\{/m,
    check: ['spotlessCheck'],
    fix: 'spotlessApply',
  },
];

const MAVEN: readonly Plugin[] = [
  {
    name: 'checkstyle',
    groups: ['lint'],
    files: JAVA,
    command: /^mvn .*checkstyle:/,
    applied: /maven-checkstyle-plugin/,
    check: ['checkstyle:check'],
  },
  {
    name: 'detekt',
    groups: ['lint'],
    files: KOTLIN,
    command: /^mvn .*detekt:/,
    applied: /detekt-maven-plugin/,
    check: ['detekt:check'],
  },
  {
    name: 'ktlint',
    groups: ['lint', 'format'],
    files: KOTLIN,
    command: /^mvn .*ktlint:/,
    applied: /ktlint-maven-plugin/,
    check: ['ktlint:check'],
    fix: 'ktlint:format',
  },
  {
    name: 'spotless',
    groups: ['format'],
    files: SOURCES,
    command: /^mvn .*spotless:/,
    applied: /spotless-maven-plugin/,
    check: ['spotless:check'],
    fix: 'spotless:apply',
  },
];

export const jvm: Stack = {
  name: 'JVM',
  sources: SOURCES,
  provider: jdk,
  tools: [
    ...GRADLE.map((plugin) => pluginTool('gradle', plugin)),
    ...MAVEN.map((plugin) => pluginTool('mvn', plugin)),
    { name: 'ktlint', groups: ['lint', 'format'], files: KOTLIN, writesWith: /^(?:-F|--format)$/ },
  ],
};
