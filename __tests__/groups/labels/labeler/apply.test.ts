import { describe, expect, it } from 'vitest';
import { branchWith, event, filesAt, type Question } from '../harness.js';

async function labelled(yaml: string, paths: string[], question: Partial<Question> = {}) {
  const plan = await branchWith({
    base: { '.github/labeler.yml': yaml },
    files: filesAt(...paths),
  });
  return plan({ existing: ['x', 'y'], ...question });
}

const files = (quantifier: string, globs: string) =>
  `{ changed-files: [{ ${quantifier}: ${globs} }] }`;
const anyFile = (globs: string) => files('any-glob-to-any-file', globs);
const ours = {
  labels: ['x'],
  body: '<!-- pr-ship:labels v1 ["x"] -->',
  events: [event('added', 'x')],
};

describe('labeler.yml', () => {
  it.each([
    ['a glob', 'x: a/*', true],
    ['any of its entries', 'x: [c/*, b/*]', true],
    ['any: one file for all globs', "x: [{ any: ['a/*', '**/*.md'] }]", false],
    ['all: every file for all globs', "x: [{ all: ['*/*', '!c/*'] }]", true],
    ['any and all together', "x: [{ any: ['a/*'], all: ['a/*'] }]", false],
    ['wildcards that pass over dot files', "x: '**/*.rc'", false],
  ])('in the old form has %s', async (_, yaml, matches) => {
    const paths = yaml.includes('.rc') ? ['.a/b.rc'] : ['a/1.js', 'b/2.md'];
    expect((await labelled(yaml, paths)).add).toEqual(matches ? ['x'] : []);
  });

  it.each([
    [anyFile('[c/*, b/*]'), true],
    [files('any-glob-to-all-files', '[a/*, b/*]'), false],
    [files('any-glob-to-all-files', "[c/*, '**']"), true],
    [files('all-globs-to-any-file', "[a/*, '**/*.md']"), false],
    [files('all-globs-to-all-files', "['**', '!c/*']"), true],
    ["{ head-branch: ['^no', 'or'] }", true],
    [`{ base-branch: main }, ${anyFile('c/*')}`, true],
    [`{ all: [{ base-branch: main }, ${anyFile('c/*')}] }`, false],
    [`{ any: [{ base-branch: main }] }, { any: [${anyFile('c/*')}] }`, false],
    ["{ all: [{ head-branch: ['^w', 'z$'] }] }", false],
  ])('in the new form gives %s the verdict %s', async (rule, matches) => {
    const { add, violations } = await labelled(`x: [${rule}]`, ['a/.1.js', 'b/2.md']);
    expect({ add, violations }).toEqual({ add: matches ? ['x'] : [], violations: [] });
  });

  it('is read from the base, not from the pull request', async () => {
    const plan = await branchWith({ files: { '.github/labeler.yml': 'x: .github/*' } });
    expect((await plan({ existing: ['x'] })).add).toEqual([]);
  });

  it('replaces the guess from paths, but not the title', async () => {
    const question = { title: 'fix: mend x', existing: ['bug', 'documentation'] };
    expect((await labelled('x: a/*', ['README.md'], question)).add).toEqual(['bug']);
  });

  it('adds no label that does not exist, and says so', async () => {
    const { add, create, violations } = await labelled('X: a/*\nz: a/*', ['a/1.js']);
    expect({ add, create }).toEqual({ add: ['x'], create: [] });
    expect(violations).toMatchObject([{ rule: 'labels/missing' }]);
  });

  it('removes a label of its own that no longer matches', async () => {
    expect((await labelled('x: a/*', ['b/1.js'], ours)).remove).toEqual(['x']);
  });

  it('neither adds nor removes file labels above max-files-changed', async () => {
    const yaml = `max-files-changed: 1\nx: [${anyFile('c/*')}]\ny: [${anyFile('a/*')}]`;
    expect(await labelled(yaml, ['a/1', 'a/2'], ours)).toMatchObject({ add: [], remove: [] });
    expect(await labelled(yaml, ['a/1'], ours)).toMatchObject({ add: ['y'], remove: ['x'] });
  });

  it('adds no file label when more are new than changed-files-labels-limit', async () => {
    const yaml = `changed-files-labels-limit: 1\nx: [${anyFile('a/*')}]\ny: [${anyFile('a/*')}]`;
    expect((await labelled(yaml, ['a/1'])).add).toEqual([]);
    expect((await labelled(yaml, ['a/1'], ours)).add).toEqual(['y']);
  });

  it.each([
    ['a list of rules', 'version: 1\nlabels:\n  - { label: x, files: [".*"] }'],
    ['a map of patterns', "enable: { prs: true }\nlabels:\n  x: { include: ['.*'] }"],
    ['label definitions', '- { name: x, color: ff0000 }'],
    ['regular expressions', "x: ['/.*/i', '.*']"],
    ['comments', '# Nothing yet'],
  ])('is skipped without a finding when it holds %s', async (_, yaml) => {
    expect(await labelled(yaml, ['.a'])).toMatchObject({ add: [], violations: [] });
  });

  it.each([
    ['x: [', /not valid YAML/],
    [`x: [${files('any-glob', 'a/*')}]`, /under "x".*not "any-glob"/],
    ['x: [{ changed-files: [a/*] }]', /not a bare glob/],
    [`x: ${anyFile('a/*')}`, /takes a list/],
    ["x: [{ head-branch: '(' }]", /Invalid regular expression/],
    ['max-files-changed: many\nx: a/*', /whole number/],
    ["x: [{ head-branch: '^(a+)+$' }]", /took more than/],
  ])('that reads %s is a warning, and costs no label', async (yaml, message) => {
    const question = { ...ours, branch: `${'a'.repeat(60)}!` };
    expect(await labelled(yaml, ['b/1.js'], question)).toMatchObject({
      remove: [],
      violations: [{ rule: 'labels/labeler', message: expect.stringMatching(message) }],
    });
  });

  it('points out a leading ./ only where it costs a label', async () => {
    const { add, violations } = await labelled('x: ./a/*', ['a/1.js']);
    expect({ add, fix: violations[0]?.fix }).toEqual({ add: [], fix: 'Write "a/*".' });
    expect((await labelled('x: ./a/*', ['b/1.js'])).violations).toEqual([]);
  });
});
