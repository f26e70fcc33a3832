import { type Imported, importedAs, NO_EQUIVALENT, type Translation } from './imported.js';

const SQUASH_TITLE =
  "Set the repository's default squash message to the pull request's title, or set commits/subject to error in rules.";
const OWN_PARSER = 'The shape of a title comes from title.preset; check that one of them fits.';

/** The action reads every line as a pattern; most are plain names. */
function namesOf(lines: string): string[] {
  return lines
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('# '))
    .map((line) => (/[\\^$*+?()[\]{}|]/.test(line) ? `/${line}/` : line));
}

function translate(input: string, value: string): Translation {
  if (value.includes('${{')) return 'Its value is an expression, known only during a run.';
  switch (input.toLowerCase()) {
    case 'types':
      return { 'title.types': namesOf(value) };
    case 'scopes':
      return { 'title.scopes': namesOf(value) };
    case 'disallowscopes':
      return { 'title.refused-scopes': namesOf(value) };
    case 'requirescope':
      return { 'title.require-scope': value.toLowerCase() === 'true' };
    case 'subjectpattern':
      return { 'title.subject-pattern': value };
    case 'subjectpatternerror':
      return { 'title.subject-hint': value };
    case 'headerpattern':
    case 'headerpatterncorrespondence':
      return OWN_PARSER;
    case 'validatesinglecommit':
    case 'validatesinglecommitmatchesprtitle':
      return SQUASH_TITLE;
    case 'wip':
      return 'A title that starts with [WIP] fails. Use a draft pull request instead.';
    case 'ignorelabels':
      return 'No label skips the check of the title.';
    case 'githubbaseurl':
      return {};
    default:
      return NO_EQUIVALENT;
  }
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
