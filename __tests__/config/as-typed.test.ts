import { describe, expect, it } from 'vitest';
import { Git } from '../../src/change/git.js';
import { workTree } from '../../src/change/work-tree.js';
import { loadConfig } from '../../src/config/load.js';
import { branchWith } from '../groups/labels/harness.js';
import { Repo, tempFolder } from '../support/repo.js';

function load(text: string | Buffer, inline?: string) {
  const repo = new Repo(tempFolder()).write({ '.github/pr-ship.yml': text });
  return loadConfig(workTree(new Git(repo.path)), { inline });
}

const CLEAN = `title:
  scopes: ["métier", 'cœur'] # ours
  ticket-pattern: 'A-\\d+'
labels:
  colors: { new: "#0e8a16" }
waivers:
  "skip: title":
    - title
    - branch
`;
const curled = CLEAN.replace(/"(.*?)"/g, '“$1”').replace(/'(.*?)'/g, '‘$1’');
const BYTES = { œ: '\x9c', '“': '\x93', '”': '\x94', '‘': '\x91', '’': '\x92' };
const windows1252 = (text: string) =>
  Buffer.from(
    text.replace(/[œ“”‘’]/g, (sign) => BYTES[sign]),
    'latin1',
  );

describe('a config is the same', () => {
  it.each([
    ['in Windows-1252', windows1252(CLEAN)],
    ['in Windows-1252 with curly quotes', windows1252(curled)],
    ['with one line in Windows-1252', Buffer.concat([Buffer.from(CLEAN), windows1252('# é\n')])],
  ])('%s', async (_, bytes) => {
    expect(await load(bytes)).toEqual(await load(CLEAN));
  });

  it.each([
    ['no-break spaces for all spaces', CLEAN.replaceAll(' ', '\u00a0')],
    ['a no-break space after a colon', CLEAN.replace('scopes: ', 'scopes:\u00a0')],
    ['narrow spaces at the ends of lines', CLEAN.replaceAll('\n', '\u202f\n')],
    ['ideographic spaces as indentation', CLEAN.replaceAll('  ', '\u3000')],
    ['zero-width spaces', CLEAN.replaceAll('title\n', 'ti\u200btle\ufeff\n')],
    ['curly quotes', curled],
    ['curly quotes and no-break spaces', curled.replaceAll(' ', '\u00a0')],
    ['dashes for hyphens in a list', CLEAN.replaceAll('- ', '– ')],
    ['a full-width colon', CLEAN.replace('scopes: ', 'scopes：')],
    ['tabs after colons', CLEAN.replace('scopes: ', 'scopes:\t')],
  ])('with %s, inline too', async (_, text) => {
    expect(await load(text)).toEqual(await load(CLEAN));
    expect(await load('', text)).toEqual(await load(CLEAN));
  });
});

it.each([
  ['"a\u00a0b, “c”"', 'a\u00a0b, “c”'],
  ['|\n    – a\u00a0b\n    “c”\n  fix:\u00a0true', '– a\u00a0b\n“c”\n'],
  ['Don’t write “wip”', 'Don’t write “wip”'],
  ['“Add x” or “Fix y”', '“Add x” or “Fix y”'],
  ['‘don’t’', 'don’t'],
  ['Format:\u00a0verb', 'Format:\u00a0verb'],
  ['概要\u3000説明', '概要\u3000説明'],
])('keeps the text of %j', async (written, hint) => {
  expect((await load(`title:\n  subject-hint: ${written}\n`)).title['subject-hint']).toBe(hint);
});

it.each([
  ['title:\n\tfix: true', 'line 2: the line is indented with a tab'],
  ['title:\n  fix: true\n\tpreset: plain', 'line 3: the line is indented with a tab'],
  [
    'title:\n\u00a0\u00a0fix: true\n\u00a0\u00a0preset:\u00a0plane',
    'line 3: title.preset cannot be "plane"',
  ],
  [Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 'line 1: the text is not in UTF-8'],
  [
    Buffer.from('# \xef\xf0\xe8\xe2\ntitle: { scopes: \xef\xf0\xe8\xe2 }', 'latin1'),
    'line 2: the text is not in UTF-8',
  ],
  ['```yaml\ntitle: {}\n```', 'line 1: a Markdown code fence'],
])('names the cause in %j', async (text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});

it('reads labeler.yml in the same way', async () => {
  const rule =
    'qualité:\n\u00a0\u00a0-\u00a0changed-files:\n    - any-glob-to-any-file: ‘**/*.js’\n';
  const plan = await branchWith({ base: { '.github/labeler.yml': windows1252(rule) } });
  expect(await plan({ existing: ['qualité'] })).toMatchObject({ add: ['qualité'], violations: [] });
});
