import type { CommandGroup } from '../../gate/groups.js';
import type { Clue } from '../folder.js';
import type { Provider, Stack, Tool } from '../stack.js';

const SOURCES = /\.(?:java|kts?|scala|groovy)$/;
const JAVA = /\.java$/;
const KOTLIN = /\.kts?$/;
const GRADLE_ROOT: readonly Clue[] = [{ file: /^(?:settings\.gradle(?:\.kts)?|gradlew)$/ }];
const WRAPPERS: Readonly<Record<string, readonly [string, string]>> = {
  gradle: ['gradlew', 'gradlew.bat'],
  mvn: ['mvnw', 'mvnw.cmd'],
};

const jdk: Provider = {
  programs: ['java', 'gradle', 'mvn'],
  async launch(program, folder) {
    const wrapper = WRAPPERS[program]?.[process.platform === 'win32' ? 1 : 0];
    const depth = wrapper ? folder.lineage.findIndex((above) => above.has(wrapper)) : -1;
    return depth < 0 ? [program] : [`${'../'.repeat(depth) || './'}${wrapper}`];
  },
  setup: async () => [
    { uses: 'actions/setup-java@v5', with: { distribution: 'temurin', 'java-version': 21 } },
  ],
};

interface Plugin {
  readonly name: string;
  readonly group: CommandGroup;
  readonly files: RegExp;
  /** Recognises the build tool running one of the plugin's tasks. */
  readonly command: RegExp;
  /** What a build file holds when it applies the plugin. */
  readonly applied: RegExp;
  readonly check: readonly string[];
  readonly fix?: string;
}

function pluginTool(
  program: 'gradle' | 'mvn',
  { name, group, files, command, applied, check, fix }: Plugin,
): Tool {
  const isGradle = program === 'gradle';
  return {
    name,
    command,
    groups: [group],
    files,
    writesWith: /(?:Apply|Format|:apply|:format|^--auto-correct)$/,
    checksWith: /(?:[Cc]heck|detekt\w*|checkstyle\w+)$/,
    checkFlag: check[0],
    fix: fix ? [program, fix] : undefined,
    implied: {
      clues: [{ file: isGradle ? /^build\.gradle(?:\.kts)?$/ : 'pom.xml', holding: applied }],
      home: isGradle ? GRADLE_ROOT : undefined,
      selfContained: true,
      // Without --continue, Gradle stops at the first module that fails.
      check: [program, ...check, isGradle ? '--continue' : '--batch-mode'],
      takes: 'nothing',
    },
  };
}

const GRADLE: readonly Plugin[] = [
  {
    name: 'checkstyle',
    group: 'lint',
    files: JAVA,
    command: /^gradle .*checkstyle/,
    applied: /(?:\bid|plugin)[ :(=]+["']checkstyle["']|^[ \t]*`?checkstyle`?[ \t]*(?:\{|$)/m,
    check: ['checkstyleMain', 'checkstyleTest'],
  },
  {
    name: 'detekt',
    group: 'lint',
    files: KOTLIN,
    command: /^gradle .*detekt/,
    applied: /arturbosch\.detekt|dev\.detekt|plugins\.detekt/,
    check: ['detekt'],
  },
  {
    name: 'ktlint',
    group: 'lint',
    files: KOTLIN,
    command: /^gradle .*ktlint/,
    applied: /gradle\.ktlint|plugins\.ktlint|["']ktlintCheck["']/,
    check: ['ktlintCheck'],
    fix: 'ktlintFormat',
  },
  {
    name: 'spotless',
    group: 'format',
    files: SOURCES,
    command: /^gradle .*spotless/,
    applied: /diffplug\.(?:gradle\.)?spotless|plugins\.spotless|^[ \t]*spotless *\{/m,
    check: ['spotlessCheck'],
    fix: 'spotlessApply',
  },
];

const MAVEN: readonly Plugin[] = [
  {
    name: 'checkstyle',
    group: 'lint',
    files: JAVA,
    command: /^mvn .*checkstyle:/,
    applied: /maven-checkstyle-plugin/,
    check: ['checkstyle:check'],
  },
  {
    name: 'detekt',
    group: 'lint',
    files: KOTLIN,
    command: /^mvn .*detekt:/,
    applied: /detekt-maven-plugin/,
    check: ['detekt:check'],
  },
  {
    name: 'ktlint',
    group: 'lint',
    files: KOTLIN,
    command: /^mvn .*ktlint:/,
    applied: /ktlint-maven-plugin/,
    check: ['ktlint:check'],
    fix: 'ktlint:format',
  },
  {
    name: 'spotless',
    group: 'format',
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
    { name: 'ktlint', groups: ['lint'], files: KOTLIN, writesWith: /^(?:-F|--format)$/ },
  ],
};
