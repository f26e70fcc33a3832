import { describe, expect, it } from 'vitest';
import { wordsOf } from './harness.js';

describe('what a program printed is not checked', () => {
  const cell = {
    cell_type: 'code',
    metadata: { title: 'A seperate cell' },
    outputs: [{ name: 'stdout', text: ['We recieve the data pemanently\n'] }],
    source: ['# It is definately so\n', 'run()'],
  };

  // https://github.com/codespell-project/codespell/issues/2138
  it.each([1, 0])('in a notebook indented by %i, but its cells are', async (indent) => {
    const notebook = JSON.stringify({ cells: [cell], nbformat: 4 }, null, indent);
    expect(await wordsOf({ 'a.ipynb': notebook })).toEqual(['definately']);
  });

  it('in a notebook that is nested too deep to read', async () => {
    expect(await wordsOf({ 'a.ipynb': `${'[\n'.repeat(20_000)}\n"We recieve the data"` })).toEqual(
      [],
    );
  });

  it('in logs, recordings, coloured text and transcripts, but what was typed is', async () => {
    const printed = 'We recieve the data pemanently\n';
    const files = {
      'run.log': printed,
      'ui/a.stderr': printed,
      'spec/cassettes/a.yml': printed,
      'shown.txt': `\u001b[31m ${printed}`,
      'a.md': `\`\`\`console\n$ run # a seperate step\n${printed}\`\`\`\n\nIt is definately so.\n`,
    };
    expect(await wordsOf(files)).toEqual(['seperate', 'definately']);
  });
});

describe('nothing is said of', () => {
  const people = ['Shepard', 'Tolen', 'Sammon', 'Berkley'];

  it.each([
    [
      'a list of surnames',
      'names.py',
      `LAST = (\n${people.map((one) => `  "${one}",\n`).join('')})`,
    ],
    ['people in a list', 'team.md', '- Maria Recieve\n- Tilda Okafor\n- Brower, Ana\n'],
    ['people in records', 'a.json', '[{ "last_name": "Seperate", "role": "owner of the team" }]'],
    ['a credit', 'a.md', 'Signed-off-by: Xu Seperate\n\nWritten by Seperate Wu <s@example.com>\n'],
    ['a handle', 'a.md', 'The parser is faster, from @seperate and (@recieve).\n'],
    ['places', 'towns.yml', '- Cazin\n- Livno\n- Adresse\n- Bihac\n- Gacko\n'],
    [
      'words of another language',
      'jobs.rb',
      'JOBS = %w[\nanalista\ngerente\nresponsable\nvendedor\ncocinero\n]',
    ],
    ['a test of suggestions', 'a.test.js', "it('hints at a typo', () => {\n  run('recieve');\n});"],
  ])('%s', async (_, path, text) => {
    expect(await wordsOf({ [path]: text })).toEqual([]);
  });

  it('one name added to a list', async () => {
    const base = { 'a.txt': 'Kowalski\nOkafor\nNguyen\n' };
    expect(await wordsOf({ 'a.txt': `${base['a.txt']}Commiter\n` }, { base })).toEqual([]);
  });
});

it('reports typos in headings, lists of English and sentences that name people', async () => {
  const text = `# Page Seperator\n\n- Install\n- Confguration\n- Usage\n
Kowalski and Okafor definately wrote the parser and most of its tests.\n`;
  expect(await wordsOf({ 'a.md': text })).toEqual(['Seperator', 'Confguration', 'definately']);
});
