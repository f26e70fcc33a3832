import { piecesOf } from '../../support/text.js';
import { type Imported, importedAs, NO_EQUIVALENT, type Translation } from './imported.js';

const SQUASH_TITLE =
  "Set the repository's default squash message to the pull request's title, or set commits/subject to error in rules.";
const OWN_PARSER = 'The shape of a title comes from title.preset; check that one of them fits.';

/** The action reads every line as a pattern; most are plain names. */
function namesOf(lines: string): string[] {
  return piecesOf(lines, '\n')
    .filter((line) => !line.startsWith('# '))
    .map((line) => (/[\\^$*+?()[\]{}|]/.test(line) ? `/${line}/` : line));
}

/** What each input becomes, by its name in lower case. */
const INPUTS = new Map<string, (value: string) => Translation>([
  ['types', (value) => ({ 'title.types': namesOf(value) })],
  ['scopes', (value) => ({ 'title.scopes': namesOf(value) })],
  ['disallowscopes', (value) => ({ 'title.refused-scopes': namesOf(value) })],
  ['requirescope', (value) => ({ 'title.require-scope': value.toLowerCase() === 'true' })],
  ['subjectpattern', (value) => ({ 'title.subject-pattern': value })],
  ['subjectpatternerror', (value) => ({ 'title.subject-hint': value })],
  ['headerpattern', () => OWN_PARSER],
  ['headerpatterncorrespondence', () => OWN_PARSER],
  ['validatesinglecommit', () => SQUASH_TITLE],
  ['validatesinglecommitmatchesprtitle', () => SQUASH_TITLE],
  ['wip', () => 'A title that starts with [WIP] fails. Use a draft pull request instead.'],
  ['ignorelabels', () => 'No label skips the check of the title.'],
  ['githubbaseurl', () => ({})],
]);

function translate(input: string, value: string): Translation {
  if (value.includes('${{')) return 'Its value is an expression, known only during a run.';
  return INPUTS.get(input.toLowerCase())?.(value) ?? NO_EQUIVALENT;
}

/** The inputs of one amannn/action-semantic-pull-request step. */
export function importSemanticPullRequest(
  path: string,
  inputs: Readonly<Record<string, unknown>>,
): Imported[] {
  const settings = Object.entries(inputs).flatMap(([setting, given]) => {
    const value = String(given ?? '').trim();
    const isUnset = value === '' || value.toLowerCase() === 'false';
    return isUnset ? [] : importedAs({ path, setting }, translate(setting, value));
  });
  const step = { path, setting: 'action-semantic-pull-request' };
  return [...importedAs(step, { 'title.preset': 'conventional' }), ...settings];
}
