import { escapeRegExp } from '../../support/word-list.js';
import type { Folder } from '../folder.js';

/** Sections that name a plugin without applying it, as their first and last text. */
const INERT = [
  ['<pluginManagement>', '</pluginManagement>'],
  ['<reporting>', '</reporting>'],
  ['<!--', '-->'],
];

/** Finds a plugin in a pom where the build applies it: no inert section ends before one starts. */
export function appliesPlugin(artifact: string): RegExp {
  const outside = INERT.map(([start, end]) => `(?!(?:(?!${start})[^])*?${end})`).join('');
  return new RegExp(String.raw`(?<![\w./-])${escapeRegExp(artifact)}(?![\w./-])${outside}`);
}

/**
 * A goal on the command line sees only the plugin's own settings. Where the rules are set in one of
 * its executions, this gives the `@id` that selects it; without, Checkstyle would apply Sun's.
 */
export async function executionOf(artifact: string, goal: string, folder: Folder): Promise<string> {
  const pom = (await folder.read('pom.xml')) ?? '';
  const execution = pom
    .split('</plugin>')
    .map((text) => text.slice(text.lastIndexOf('<plugin>')))
    .filter((block) => block.includes(artifact))
    .flatMap((block) => block.split('<execution>').slice(1))
    .map((rest) => rest.split('</execution>', 1)[0] ?? '')
    .find((one) => one.includes(`<goal>${goal}</goal>`) && one.includes('<configuration>'));
  return execution ? `@${/<id>([\w.-]+)</.exec(execution)?.[1] ?? 'default'}` : '';
}
