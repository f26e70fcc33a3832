import { wrapperOf } from '../../../project/package-managers.js';
import { applied, gradleTool, mavenTool, type Plugin } from '../build-plugins.js';
import type { Provider, Stack } from '../stack.js';

const JAVA = /\.java$/;
const KOTLIN = /\.kts?$/;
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
};

const JAVA_LINTER = { groups: ['lint'], files: JAVA } as const;
const JAVA_FORMATTER = { groups: ['format'], files: JAVA } as const;
const KTLINT = { name: 'ktlint', groups: ['lint', 'format'], files: KOTLIN } as const;

const PLUGINS: readonly Plugin[] = [
  {
    ...JAVA_LINTER,
    name: 'checkstyle',
    gradle: {
      checks: 'checkstyle\\w*',
      check: 'checkstyleMain checkstyleTest',
      applied: applied('checkstyle', 'CheckstylePlugin'),
    },
    maven: { artifact: 'maven-checkstyle-plugin', check: 'check' },
  },
  {
    ...JAVA_LINTER,
    name: 'pmd',
    gradle: { checks: 'pmd\\w*', check: 'pmdMain' },
    maven: { artifact: 'maven-pmd-plugin', check: 'check', onlyIfCalled: true },
  },
  {
    ...JAVA_LINTER,
    name: 'spotbugs',
    gradle: { checks: 'spotbugs\\w*', check: 'spotbugsMain' },
    maven: { artifact: 'spotbugs-maven-plugin', check: 'check', onlyIfCalled: true },
  },
  {
    name: 'detekt',
    groups: ['lint'],
    files: KOTLIN,
    gradle: {
      checks: 'detekt\\w*',
      writes: 'detekt\\w*(?:Baseline|GenerateConfig|Format)\\w*',
      check: 'detekt',
      applied: applied('detekt', 'arturbosch.detekt dev.detekt'),
    },
  },
  {
    ...KTLINT,
    gradle: {
      checks: 'ktlint(?:\\w*Check)?',
      writes: 'ktlint\\w*Format',
      check: 'ktlintCheck',
      fix: 'ktlintFormat',
      applied: /gradle\.ktlint|plugins\.ktlint|["']ktlintCheck["']/,
    },
    maven: { artifact: 'ktlint-maven-plugin', check: 'check', fix: 'format' },
  },
  {
    ...KTLINT,
    gradle: {
      checks: 'lintKotlin\\w*',
      writes: 'formatKotlin\\w*',
      check: 'lintKotlin',
      fix: 'formatKotlin',
    },
  },
  {
    name: 'ktfmt',
    groups: ['format'],
    files: KOTLIN,
    gradle: {
      checks: 'ktfmtCheck\\w*',
      writes: 'ktfmtFormat\\w*',
      check: 'ktfmtCheck',
      fix: 'ktfmtFormat',
    },
  },
  {
    name: 'spotless',
    groups: ['format'],
    gradle: {
      checks: 'spotless\\w*Check',
      writes: 'spotless\\w*Apply',
      check: 'spotlessCheck',
      fix: 'spotlessApply',
      applied: applied('spotless', 'diffplug.spotless diffplug.gradle.spotless'),
    },
    maven: { artifact: 'spotless-maven-plugin', check: 'check', fix: 'apply' },
  },
  {
    ...JAVA_FORMATTER,
    name: 'spring-javaformat',
    gradle: {
      checks: 'checkFormat(?:Main|Test)?',
      writes: 'format(?:Main|Test)',
      check: 'checkFormat',
      fix: 'format',
    },
    maven: { artifact: 'spring-javaformat-maven-plugin', check: 'validate', fix: 'apply' },
  },
  {
    ...JAVA_FORMATTER,
    name: 'fmt-maven-plugin',
    maven: { artifact: 'fmt-maven-plugin', prefix: 'fmt', check: 'check', fix: 'format' },
  },
  {
    ...JAVA_FORMATTER,
    name: 'formatter-maven-plugin',
    maven: {
      artifact: 'formatter-maven-plugin',
      prefix: 'formatter',
      check: 'validate',
      fix: 'format',
    },
  },
];

export const jvm: Stack = {
  name: 'JVM',
  sources: /\.(?:java|kts?|scala|groovy)$/,
  provider: jdk,
  tools: [
    ...PLUGINS.flatMap(gradleTool),
    ...PLUGINS.flatMap(mavenTool),
    { ...KTLINT, writesWith: /^(?:-F|--format)$/, fix: ['ktlint', '--format'] },
  ],
};
