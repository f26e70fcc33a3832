import { expect, it } from 'vitest';
import { Git } from '../../src/change/git.js';
import { workTree } from '../../src/change/work-tree.js';
import { Folder } from '../../src/project/folder.js';
import { nodeProject } from '../../src/project/package-managers.js';
import { packageOf } from '../../src/project/packages.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';

const treeOf = (files: Files) => workTree(new Git(new Repo(tempFolder()).write(files).path));

it.each<[string, Files, string]>([
  ['a/b/gone/x.js', { 'a/package.json': '', 'a/b/package.json': '' }, 'a/b'],
  ['x.js', { 'package.json': '' }, ''],
  ['a/b/x.dart', { 'a/b/pubspec.yaml': '' }, 'a/b'],
  ['a/b/x.vb', { 'a/b/B.vbproj': '' }, 'a/b'],
  ['a/x.rb', { 'a/Gemfile': '' }, ''],
  ['a/x.py', { 'a/setup.py': '' }, 'a'],
  ['a/x.py', { 'a/setup.py': '', 'a/__init__.py': '' }, ''],
  ['a/x.ts', { 'a/project.json': '{"targets": {}}' }, 'a'],
  ['en/x.json', { 'en/project.json': '{"title": "Project"}' }, ''],
  ['modules/a/X.java', { 'modules/pom.xml': '' }, ''],
  ['a/template/b/x.js', { 'a/package.json': '', 'a/template/b/package.json': '' }, 'a'],
  ['a/examples/b/x.js', { 'a/package.json': '', 'a/examples/b/package.json': '' }, 'a'],
  ['examples/x.rs', { 'examples/Cargo.toml': '' }, 'examples'],
  ['a/fixtures/b/x.js', { 'a/package.json': '', 'a/fixtures/b/package.json': '' }, 'a'],
])('finds the package of %s among %j', async (path, files, expected) => {
  expect(await packageOf(treeOf(files), path)).toBe(expected);
});

it.each<[Files, string]>([
  [{ 'pnpm-lock.yaml': '' }, 'pnpm'],
  [{ 'yarn.lock': '' }, 'npm'],
  [{ 'package.json': '{}', 'yarn.lock': '', 'bun.lock': '' }, 'bun'],
  [{ 'package.json': '{"packageManager": "yarn@4.0.0"}' }, 'yarn'],
  [{ 'package.json': '{}', 'yarn.lock': '', 'web/package-lock.json': '' }, 'npm'],
])('chooses the package manager of web/ from %j', async (files, expected) => {
  const root = await Folder.root(treeOf({ ...files, 'web/package.json': '{}' }));
  expect((await nodeProject(await root.holding('web/a.js'))).manager.name).toBe(expected);
});
