import type { Tree } from '../../change/tree.js';
import { UserError } from '../../support/errors.js';
import { nearest } from '../../support/nearest.js';

export interface Template {
  readonly path: string;
  readonly text: string;
}

/** Where GitHub looks for a pull request template, in its order of precedence. */
export const TEMPLATE_FOLDERS = ['.github/', '', 'docs/'];
export const TEMPLATE_NAME = /^pull_request_template(?:\.(?:md|markdown|txt))?$/i;
const FOLDER = /^pull_request_template\/$/i;
const TEXT_FILE = /\.(?:md|markdown|txt)$/i;

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(TEXT_FILE, '');
}

async function pathsIn(tree: Tree, place: string): Promise<string[]> {
  const names = await tree.list(place.replace(/\/$/, ''));
  const folder = names.find((name) => FOLDER.test(name));
  const inFolder = folder ? await tree.list(place + folder.slice(0, -1)) : [];
  return [
    ...names.filter((name) => TEMPLATE_NAME.test(name)).map((name) => place + name),
    ...inFolder.filter((name) => TEXT_FILE.test(name)).map((name) => place + folder + name),
  ];
}

/** Every template that an author may have started from. */
export async function findTemplates(tree: Tree): Promise<Template[]> {
  const root = await tree.list('');
  const places = TEMPLATE_FOLDERS.flatMap((place) =>
    place === '' ? [''] : root.filter((name) => name.toLowerCase() === place),
  );
  const paths = (await Promise.all(places.map((place) => pathsIn(tree, place)))).flat();
  return Promise.all(paths.map(async (path) => ({ path, text: (await tree.read(path)) ?? '' })));
}

/** The template that `describe.template` names. */
export async function namedTemplate(
  name: string,
  found: readonly Template[],
  tree: Tree,
): Promise<Template> {
  const path = name.replace(/^\.?\//, '');
  const inFolder = found.find(
    (template) =>
      fileName(template.path).toLowerCase() === path.toLowerCase().replace(TEXT_FILE, ''),
  );
  const text = inFolder?.text ?? (await tree.read(path));
  if (text !== undefined) return { path, text };
  const closest = nearest(
    fileName(path),
    found.map((template) => fileName(template.path)),
  );
  throw new UserError(
    `describe.template names ${name}, which is neither a file nor a pull request template.`,
    `Give a path from the repository root${closest ? `, or a template's name such as ${closest}` : ''}. The file must be on the base branch.`,
  );
}
