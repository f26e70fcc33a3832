import { below, type Folder } from '../../../../../project/folder.js';
import { wrapperOf } from '../../../../../project/package-managers.js';
import { isMember } from '../../../../../project/workspaces.js';
import { escapeRegExp } from '../../../../../support/word-list.js';
import {
  argument,
  eachAfter,
  joinedAfter,
  nearest,
  stemOf,
  type TestFile,
  type TestRunner,
  textsIn,
  type Way,
} from './runner.js';

const TEST =
  /@(?:\w+\.)*\w*Test(?:Factory|Template)?\b|@Property\b|\bvoid test\w*\(|\b(?:extends|:) \w*(?:Spec|Specification|Suite|Test)\b/;
const BUILD_SCRIPT = /\.gradle(?:\.kts)?$/;
const SETTINGS = /^settings\.gradle(?:\.kts)?$/;

/** Kotlin and Groovy let a file's classes have any name. */
function classOf({ path, text }: TestFile): string | undefined {
  const name = stemOf(path);
  return new RegExp(String.raw`\bclass ${escapeRegExp(name)}\b`).test(text) ? name : undefined;
}

/** A module that needs another of the same build must be run from the top, with that one. */
async function reactorOf(module: Folder, pom: string): Promise<Folder> {
  const group = /<groupId>([^<]+)</.exec(pom)?.[1] ?? '';
  const own = String.raw`<groupId>(?:${escapeRegExp(group)}|\$\{project\.(?:parent\.)?groupId\})<`;
  let top = module;
  if (!new RegExp(String.raw`<dependency>\s*${own}`).test(pom)) return top;
  while (await isMember(top)) {
    const parent = top.lineage[1] && nearest(top.lineage[1], /^pom\.xml$/);
    if (!parent) break;
    top = parent;
  }
  return top;
}

async function mavenWay(
  file: TestFile,
  module: Folder,
  sourceSet: string,
): Promise<Way | undefined> {
  if (sourceSet !== 'test') return undefined;
  const folder = await reactorOf(module, (await module.read('pom.xml')) ?? '');
  const isIntegration =
    /^IT[A-Z]|IT(?:Case)?$/.test(stemOf(file.path)) &&
    (await module.findAbove([{ file: 'pom.xml', holding: /maven-failsafe-plugin/ }]));
  const [goal, plugin, property] = isIntegration
    ? ['verify', 'failsafe', 'it.test']
    : ['test', 'surefire', 'test'];
  const scope = folder === module ? '' : ` -pl ${argument(below(folder, module.path))} -am`;
  const named = joinedAfter(`-D${property}=`, ',');
  // The modules that are built first have no test of that name.
  const excuse = scope && ` -D${plugin}.failIfNoSpecifiedTests=false`;
  return {
    folder,
    command: `${wrapperOf('mvnw', folder) ?? 'mvn'} ${goal}${scope}`,
    target: classOf(file),
    naming: (targets) => named(targets) + excuse,
  };
}

/** The task for a source set, and whether it takes `--tests`. */
function gradleTask(sourceSet: string, isAndroid: boolean): [string, boolean] | undefined {
  if (sourceSet === 'androidTest') return ['connectedAndroidTest', false];
  if (sourceSet === 'commonTest') return ['allTests', false];
  // Android's `test` gathers one task for each variant.
  if (sourceSet === 'test') return ['test', !isAndroid];
  return /^(?:jvm|integration|functional)Test$/.test(sourceSet) ? [sourceSet, true] : undefined;
}

async function gradleWay(
  file: TestFile,
  module: Folder,
  sourceSet: string,
): Promise<Way | undefined> {
  const isAndroid = /^\s*android\s*\{/m.test(await textsIn(module, BUILD_SCRIPT));
  const [task, narrows] = gradleTask(sourceSet, isAndroid) ?? [];
  if (!task) return undefined;
  const top = nearest(module, SETTINGS) ?? module;
  const settings = await textsIn(top, SETTINGS);
  // A task's full path keeps it from running in the modules below, where `--tests` would find nothing.
  const project = top === module ? '' : `:${below(top, module.path).replaceAll('/', ':')}`;
  const isListed =
    new RegExp(`["']:?${escapeRegExp(project.slice(1))}["']`).test(settings) &&
    !/\)\.name\s*=/.test(settings);
  const hasPath = top === module ? /^\s*include\b/m.test(settings) : isListed;
  const folder = hasPath ? top : module;
  return {
    folder,
    command: `${wrapperOf('gradlew', folder) ?? 'gradle'} ${argument(hasPath ? `${project}:${task}` : task)}`,
    target: narrows ? classOf(file) : undefined,
    naming: eachAfter('--tests'),
  };
}

export const jvm: TestRunner = {
  file: /\.(?:java|kt|groovy|scala)$/,
  holdsTests: ({ path, text }) =>
    TEST.test(text) &&
    !path.includes('/resources/') &&
    !new RegExp(String.raw`\b(?:abstract class|interface) ${escapeRegExp(stemOf(path))}\b`).test(
      text,
    ),
  async wayTo(file) {
    const [, home, sourceSet = 'test'] =
      /^(?:(.*)\/)?src\/(\w*[Tt]est\w*|it)\//.exec(file.path) ?? [];
    const built = nearest(file.folder, /^pom\.xml$|\.gradle(?:\.kts)?$/);
    if (!built) return undefined;
    if (built.has('pom.xml')) return mavenWay(file, built, sourceSet);
    // One script may configure modules that have none of their own.
    const module = file.folder.lineage.find(({ path }) => path === home) ?? built;
    return gradleWay(file, module, sourceSet);
  },
};
