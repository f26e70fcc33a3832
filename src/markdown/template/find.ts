import type { Tree } from '../../change/tree.js';
import { UserError } from '../../support/errors.js';
import { nearest } from '../../support/nearest.js';
import { plainWords } from './meaning.js';
import { TEMPLATE_FOLDERS, TEMPLATE_NAME } from './places.js';

interface Template {
  readonly path: string;
  readonly text: string;
}

const FOLDER = /^pull_request_template\/$/i;
const TEXT_FILE = /\.(?:md|markdown|txt)$/i;

/** Words in the file name of the template for a type of change. */
const NAMES: Readonly<Record<string, string>> = {
  feat: 'feat|features?|enhancements?',
  fix: '(?:bug|hot)?fix(?:es)?|bugs?',
  hotfix: 'hotfix|(?:bug)?fix|bug',
  docs: 'docs?|documentation',
  perf: 'perf|performance',
  refactor: 'refactor(?:ing)?',
  test: 'tests?|testing',
  build: 'build|deps|dependenc(?:y|ies)|maintenance',
  ci: 'ci|maintenance',
  chore: 'chores?|maintenance',
  release: 'release',
  revert: 'revert',
};
const GENERAL =
  'default|general|generic|standard|custom|other|misc|^(?:pull request|pr)(?: template)?$';

function fileName(path: string): string {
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

/** GitHub's default, unless it only links to the others: then the one named after the type. */
export function chooseTemplate(
  found: readonly Template[],
  type: string | undefined,
): Template | undefined {
  const inFolder = found.filter(({ path }) => /pull_request_template\//i.test(path));
  const standard = found.find((template) => !inFolder.includes(template));
  const isMenu =
    standard &&
    inFolder.length > 0 &&
    /[?&]template=/.test(standard.text) &&
    !/\[ \]/.test(standard.text) &&
    (standard.text.match(/^#+ /gm) ?? []).length < 2;
  if (standard && !isMenu) return standard;
  const named = (words: string | undefined): Template | undefined =>
    words === undefined
      ? undefined
      : inFolder.find(({ path, text }) => {
          const label = `${fileName(path)} ${/^name:(.*)/m.exec(text)?.[1] ?? ''}`;
          return new RegExp(`\\b(?:${words})\\b`).test(plainWords(label));
        });
  const forType = type !== undefined && Object.hasOwn(NAMES, type) ? NAMES[type] : undefined;
  return named(forType) ?? named(GENERAL) ?? (inFolder.length === 1 ? inFolder[0] : undefined);
}
