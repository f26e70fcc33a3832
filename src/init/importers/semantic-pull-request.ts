import { exactNames } from '../../conventions/name-lists.js';
import { piecesOf } from '../../support/text.js';
import { translateHeaderPattern } from './header-pattern.js';
import { type Imported, importedAs, NO_EQUIVALENT, type Translation } from './imported.js';

/** The step's inputs, by their names in lower case. One that is empty or false is absent. */
type Inputs = ReadonlyMap<string, string>;

const LONE_SUBJECT = 'commits/lone-subject';
const LONE_TITLE = 'commits/lone-title';

/** The action reads every line as a pattern; most are plain names. */
function namesOf(lines: string): string[] {
  return piecesOf(lines, '\n')
    .filter((line) => !line.startsWith('# '))
    .map((line) => (/[\\^$*+?()[\]{}|]/.test(line) ? `/${line}/` : line));
}

/** The action compares the title with a lone commit only if it also judges that commit. */
function commitRules(inputs: Inputs): string[] {
  if (!inputs.has('validatesinglecommit')) return [];
  return inputs.has('validatesinglecommitmatchesprtitle')
    ? [LONE_SUBJECT, LONE_TITLE]
    : [LONE_SUBJECT];
}

function waivers(labels: string, inputs: Inputs): Translation {
  const waived = ['title', ...commitRules(inputs)];
  return Object.fromEntries(piecesOf(labels, '\n').map((label) => [`waivers.${label}`, waived]));
}

/** What each input becomes, by its name in lower case. */
const INPUTS = new Map<string, (value: string, inputs: Inputs) => Translation>([
  ['types', (value) => ({ 'title.types': namesOf(value) })],
  ['scopes', (value) => ({ 'title.scopes': namesOf(value) })],
  ['disallowscopes', (value) => ({ 'title.refused-scopes': namesOf(value) })],
  ['requirescope', (value) => ({ 'title.require-scope': value.toLowerCase() === 'true' })],
  ['subjectpattern', (value) => ({ 'title.subject-pattern': value })],
  ['subjectpatternerror', (value) => ({ 'title.subject-hint': value })],
  [
    'headerpattern',
    (value, inputs) =>
      translateHeaderPattern(
        value,
        inputs.get('headerpatterncorrespondence'),
        exactNames(namesOf(inputs.get('types') ?? '')),
      ),
  ],
  ['headerpatterncorrespondence', () => ({})],
  ['validatesinglecommit', () => ({ [`rules.${LONE_SUBJECT}`]: 'error' })],
  [
    'validatesinglecommitmatchesprtitle',
    (_, inputs) =>
      commitRules(inputs).includes(LONE_TITLE) ? { [`rules.${LONE_TITLE}`]: 'error' } : {},
  ],
  ['wip', () => ({ 'policy.blocking-tags': ['[WIP]'] })],
  ['ignorelabels', waivers],
  ['githubbaseurl', () => ({})],
]);

function translate(input: string, value: string, inputs: Inputs): Translation {
  if (value.includes('${{')) return 'Its value is an expression, known only during a run.';
  return INPUTS.get(input.toLowerCase())?.(value, inputs) ?? NO_EQUIVALENT;
}

/** The inputs of one amannn/action-semantic-pull-request step. */
export function importSemanticPullRequest(
  path: string,
  inputs: Readonly<Record<string, unknown>>,
): Imported[] {
  const set = Object.entries(inputs)
    .map(([setting, given]) => ({ setting, value: String(given ?? '').trim() }))
    .filter(({ value }) => value !== '' && value.toLowerCase() !== 'false');
  const byName = new Map(set.map(({ setting, value }) => [setting.toLowerCase(), value]));
  const settings = set.flatMap(({ setting, value }) =>
    importedAs({ path, setting }, translate(setting, value, byName)),
  );
  // With a parser of its own, the shape of a title is whatever that says.
  if (byName.has('headerpattern')) return settings;
  const step = { path, setting: 'action-semantic-pull-request' };
  return [...importedAs(step, { 'title.preset': 'conventional' }), ...settings];
}
