import { describe, expect, it } from 'vitest';
import { Git } from '../../src/change/git.js';
import { workTree } from '../../src/change/work-tree.js';
import { DEFAULT_CONFIG } from '../../src/config/config.js';
import { loadConfig } from '../../src/config/load.js';
import { type Files, Repo, tempFolder } from '../support/repo.js';

const FILE = '.github/pr-ship.yml';
const load = (files: Files, source = {}) =>
  loadConfig(workTree(new Git(new Repo(tempFolder()).write(files).path)), source);

describe('a config', () => {
  const clean = 'title:\n  preset: plain\nbody:\n  required: [Why]\n';

  it('is the defaults when there is no file', async () => {
    expect(await load({})).toEqual(DEFAULT_CONFIG);
  });

  it('takes types and scopes separated by commas or line breaks', async () => {
    const text = '|\n    api\n    web\n    /a{1,2}/';
    const { title } = await load({ [FILE]: `title:\n  scopes: ${text}\n  types: feat, fix\n` });
    expect(title).toMatchObject({ scopes: ['api', 'web', '/a{1,2}/'], types: ['feat', 'fix'] });
  });

  it.each(['', '# nothing yet\n', '---\n', 'title:\n  # preset: plain\n', 'title:\n  preset:\n'])(
    'is the defaults when the file is %j',
    async (text) => {
      expect(await load({ [FILE]: text })).toEqual(DEFAULT_CONFIG);
    },
  );

  it.each([
    ['a byte-order mark', { [FILE]: `\ufeff${clean}` }],
    ['CRLF', { [FILE]: clean.replaceAll('\n', '\r\n') }],
    ['UTF-16', { [FILE]: Buffer.from(`\ufeff${clean}`, 'utf16le') }],
    ['the .yaml ending', { '.github/pr-ship.yaml': clean }],
    ['one value for a list', { [FILE]: clean.replace('[Why]', 'Why') }],
  ])('is the same when saved with %s', async (_, files) => {
    const config = await load(files);
    expect(config.title.preset).toBe('plain');
    expect(config).toEqual(await load({ [FILE]: clean }));
  });

  it('takes inline settings over the file, key by key', async () => {
    const config = await load(
      { [FILE]: 'title: { preset: plain, fix: true }\nrules: { branch: off }' },
      { inline: 'title: { preset: upper }\nrules: { commits: error }' },
    );
    expect(config.title).toMatchObject({ preset: 'upper', fix: true });
    expect(config.rules).toEqual({ branch: 'off', commits: 'error' });
  });

  it('must exist when it is named', async () => {
    await expect(load({}, { path: 'ci/ship.yml' })).rejects.toThrow('ci/ship.yml does not exist');
  });
});

describe('a mistake is named with its file, line, key and the nearest valid name', () => {
  it.each([
    ['\ntitel: {}', 'line 2: titel is not a known key. Did you mean "title"?'],
    [
      'title:\n  presets: plain',
      'line 2: title.presets is not a known key. Did you mean "preset"?',
    ],
    ['title: { preset: plane }', 'line 1: title.preset cannot be "plane". Did you mean "plain"?'],
    [
      'rules: { title/cas: off }',
      'line 1: rules.title/cas is not a known key. Did you mean "title/case"?',
    ],
    ['rules: { title: warn }', 'line 1: rules.title cannot be "warn". Did you mean "warning"?'],
    ['rules: { title: false }', 'line 1: rules.title cannot be false. Did you mean "off"?'],
    ['rules: { run/failed: off }', 'line 1: rules.run/failed has no level to set'],
    [
      'policy: { blockingTags: x }',
      'line 1: policy.blockingTags is not a known key. Did you mean "blocking-tags"?',
    ],
    ['title: { fix: "yes" }', 'line 1: title.fix must be true or false, not "yes".'],
    ['commands:\n  lint:\n    - a\n    - 3', 'line 4: commands.lint[1] must be text, not 3.'],
    ['commands: { lint: "" }', 'line 1: commands.lint must not be empty.'],
    ['title: plain', 'line 1: title must be a map of keys to values, not "plain".'],
    ['- a', 'line 1: the config must be a map of keys to values, not a list.'],
  ])('%j', async (text, message) => {
    await expect(load({ [FILE]: text })).rejects.toThrow(`${FILE}, ${message}`);
  });

  it('along with every other mistake', async () => {
    await expect(load({ [FILE]: 'titel: 1\nbrunch: 2' })).rejects.toThrow(/titel.*\n.*brunch/);
  });

  it('in the inline settings too', async () => {
    await expect(load({}, { inline: 'titel: 1' })).rejects.toThrow('the inline settings, line 1');
  });
});

describe('YAML is refused', () => {
  const bomb = Array.from({ length: 9 }, (_, n) =>
    n === 0 ? 'a0: &a0 [x, x]' : `a${n}: &a${n} [${Array(9).fill(`*a${n - 1}`)}]`,
  ).join('\n');

  it.each([
    ['when it is malformed', 'title: [', 'not valid YAML'],
    ['when a key is repeated', 'title: {}\ntitle: {}', 'unique'],
    ['when its aliases multiply', bomb, 'alias'],
    ['when it nests too deep', `a: ${'['.repeat(100_000)}`, 'nested'],
    ['when it is too long', `# ${'x'.repeat(600_000)}`, '512 KiB'],
  ])('%s', async (_, text, message) => {
    await expect(load({ [FILE]: text })).rejects.toThrow(message);
  });
});
