// Which folders a workspace declares as its members.

import { posix } from 'node:path';
import { dig, parseJson, parseToml, parseYaml, stringsOf } from '../support/formats.js';
import { globMatcher } from '../support/glob.js';
import { below, type Folder } from './folder.js';

/** Gives globs of folders. One that starts with `!` takes folders out again. */
type MemberReader = (text: string, path: string) => Promise<string[]> | string[];

function membersOf(table: unknown): string[] {
  const excluded = stringsOf(dig(table, 'exclude')).map((glob) => `!${glob}`);
  return [...stringsOf(dig(table, 'members')), ...excluded];
}

function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, value = '']) => value);
}

const gradleProjects: MemberReader = (text) =>
  captures(text, /^[ \t]*include\b((?:[ \t(]|,\s*|(?<=\()\s+|["'][^"'\n]+["'])+)/gm)
    .flatMap((list) => captures(list, /["']:?([^"']+)["']/g))
    .map((project) => project.replaceAll(':', '/'));

const READERS: Readonly<Record<string, MemberReader>> = {
  'package.json': async (text, path) => {
    const workspaces = dig(await parseJson(text, path), 'workspaces');
    return stringsOf(dig(workspaces, 'packages') ?? workspaces);
  },
  'pnpm-workspace.yaml': async (text, path) =>
    stringsOf(dig(await parseYaml(text, path), 'packages')),
  'deno.json': async (text, path) => stringsOf(dig(await parseJson(text, path), 'workspace')),
  'Cargo.toml': async (text, path) => membersOf(dig(await parseToml(text, path), 'workspace')),
  'pyproject.toml': async (text, path) =>
    membersOf(dig(await parseToml(text, path), 'tool', 'uv', 'workspace')),
  'go.work': (text) =>
    captures(text.replace(/\/\/.*/g, ''), /^use\s*(\([^)]*|.+)/gm).flatMap((list) =>
      captures(list, /([^\s()"]+)/g),
    ),
  'pom.xml': (text) => captures(text.replace(/<!--.*?(?:-->|$)/gs, ''), /<module>\s*([^<\s]+)/g),
  'settings.gradle': gradleProjects,
  'settings.gradle.kts': gradleProjects,
};

/** The manifests that each kind of workspace wants in a member. */
const MEMBER_FILES: Readonly<Record<string, RegExp>> = {
  'pnpm-workspace.yaml': /^package\.json$/,
  'deno.json': /^(?:deno\.jsonc?|package\.json)$/,
  'go.work': /^go\.mod$/,
  'settings.gradle': /^build\.gradle/,
  'settings.gradle.kts': /^build\.gradle/,
};

function matcherOf(root: Folder, name: string): Promise<(path: string) => boolean> {
  return root.remember(`members ${name}`, async () => {
    const origin = root.pathOf(name);
    const globs = (await READERS[name]?.((await root.read(name)) ?? '', origin)) ?? [];
    const tidy = (glob: string): string => posix.normalize(glob).replace(/\/$/, '');
    const wanted = globs.filter((glob) => !glob.startsWith('!')).map(tidy);
    const unwanted = globs.filter((glob) => glob.startsWith('!')).map((one) => tidy(one.slice(1)));
    const [isWanted, isUnwanted] = await Promise.all([
      globMatcher(wanted, origin),
      globMatcher(unwanted, origin),
    ]);
    return (path: string) => isWanted(path) && !isUnwanted(path) && !isUnwanted(`${path}/`);
  });
}

/** Whether a workspace above the folder lists it. A manifest that cannot be read lists nothing. */
export async function isMember(folder: Folder): Promise<boolean> {
  for (const root of folder.lineage.slice(1)) {
    for (const name of Object.keys(READERS).filter((one) => root.has(one))) {
      if (!folder.names.some((own) => MEMBER_FILES[name]?.test(own) ?? own === name)) continue;
      const lists = await matcherOf(root, name).catch(() => undefined);
      if (lists?.(below(root, folder.path))) return true;
    }
  }
  return false;
}
