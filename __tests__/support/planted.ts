// A repository with one secret in it. One place shows it for what it is, and others repeat it bare.

import { join } from 'node:path';
import fc from 'fast-check';
import { GROUP_NAMES } from '../../src/gate/groups.js';
import { scanText } from '../../src/groups/secrets/scan/scan.js';
import { fill, madeUpToken } from './credentials.js';
import { Repo, tempFolder } from './repo.js';
import { writeScript } from './ship.js';

export const CUSTOM_RULE =
  "[[rules]]\nid = 'acme'\nregex = '''acme_[A-Za-z0-9]{6}-[A-Za-z0-9]{8}'''\n";

/** A value, and a line by which a rule knows it. */
const KINDS = {
  vendor: (seed: number) => [madeUpToken('github-token', seed), 'sign in with %'],
  custom: (seed: number) => [fill('acme_{b6}-{b8}', seed), 'sign in with %'],
  generic: (seed: number) => [fill('{b18}-{d1}{b13}', seed), 'api_key = "%"'],
  password: (seed: number) => [fill('Z{b3}.{d1}q{b4}', seed), 'password = "%"'],
};

/** Every command that reads the change sees these. */
const IN_CHANGE = ['diff', 'history', 'base', 'removed', 'allowed', 'message', 'path'] as const;
const PLACES = [
  'message',
  'title',
  'scope',
  'branch',
  'path',
  'tool',
  'code',
  'dependency',
] as const;

const RULE_STATES = ['whole', 'dropped', 'broken', 'broken on the base'] as const;

const FORMS = {
  same: (value: string) => value,
  lower: (value: string) => value.toLowerCase(),
  upper: (value: string) => value.toUpperCase(),
  slug: (value: string) => value.toLowerCase().replace(/[^a-z\d]/g, '-'),
};

const oneOf = <Key extends string>(table: Record<Key, unknown>) =>
  fc.constantFrom(...(Object.keys(table) as Key[]));

export const plantings = fc
  .record({
    kind: oneOf(KINDS),
    seed: fc.noShrink(fc.nat()),
    source: fc.constantFrom(...IN_CHANGE, 'title', 'branch', 'tool'),
    leftOut: fc.subarray([...PLACES], { maxLength: 3 }),
    form: oneOf(FORMS),
    rules: fc.constantFrom('whole', 'whole', ...RULE_STATES),
    off: fc.boolean(),
  })
  .filter(({ kind, seed, source }) => {
    if (kind === 'vendor' || kind === 'custom') return true;
    const [value = '', line = ''] = KINDS[kind](seed);
    const isFound = scanText(line.replace('%', value)).some((match) => match.value === value);
    return isFound && source !== 'path' && source !== 'branch';
  });

export type Planting = typeof plantings extends fc.Arbitrary<infer One> ? One : never;

const WORST = { seed: 1, form: 'slug', off: true } as const;

/** What a short run must not leave to chance: each source, and each state of the rules. */
export const CORNERS: readonly Planting[] = [
  ...IN_CHANGE.filter((source) => source !== 'path').map(
    (source): Planting => ({ ...WORST, leftOut: [], kind: 'generic', source, rules: 'whole' }),
  ),
  ...RULE_STATES.map(
    (rules): Planting => ({ ...WORST, leftOut: [], kind: 'custom', source: 'path', rules }),
  ),
];

/** As `only` takes them. None means all. */
export const selections = fc.oneof(
  fc.constant<string[]>([]),
  fc.constantFrom(...GROUP_NAMES).map((name) => [name]),
  fc.subarray(GROUP_NAMES, { minLength: 2 }),
);

/** `PR_SHIP_LEAK_RUNS` multiplies the runs, and `PR_SHIP_LEAK_SEED` chooses others. */
export function runs(usual: number): fc.Parameters<unknown> {
  const { PR_SHIP_LEAK_RUNS = 1, PR_SHIP_LEAK_SEED = 13 } = process.env;
  const numRuns = usual * Number(PR_SHIP_LEAK_RUNS);
  return { numRuns, seed: Number(PR_SHIP_LEAK_SEED), endOnFailure: true };
}

function configOf(off: boolean, output: string): string {
  const script = join(tempFolder('tool'), 'lint');
  writeScript(script, `test -f src/new.js || exit 0\ncat <<'END'\n${output}\nEND\nexit 1`);
  return JSON.stringify({
    commands: { lint: script },
    secrets: { 'allow-paths': ['recorded'] },
    rules: { lint: 'warning', ...(off && { secrets: 'off' }) },
    title: { fix: true },
    labels: { create: true },
    describe: { commits: true },
  });
}

export function plant({ kind, seed, source, leftOut, form, rules, off }: Planting) {
  const [value = '', pattern = ''] = KINDS[kind](seed);
  const line = (place: string): string => (place === source ? pattern.replace('%', value) : '');
  const isSeenByAll = IN_CHANGE.some((place) => place === source);
  const echo = (place: (typeof PLACES)[number]): string =>
    place === source || (isSeenByAll && !leftOut.includes(place)) ? FORMS[form](value) : 'rows';
  const name = (place: 'path' | 'branch'): string =>
    place === source ? `${value}/${echo(place)}` : echo(place);
  const manifest = (version: string): string => JSON.stringify({ dependencies: { kit: version } });

  const output = `src/new.js:1:1: unused ${echo('tool')}\nsrc/new.js:2:1: bad ${line('tool')}`;
  const repo = Repo.create({
    '.github/pr-ship.yml': configOf(off, output),
    '.gitleaks.toml':
      rules === 'broken on the base' ? CUSTOM_RULE.replace('{8}', '{8}(') : CUSTOM_RULE,
    'package.json': manifest(`https://files.acme.io/${echo('dependency')}/kit.tgz`),
    'settings.ini': `${line('base')}\nport = 1\n${line('removed')}\n`,
  }).branch(`Try/${name('branch')}`);
  repo.commit('wip', { 'draft.ini': `${line('history')}\n` });
  repo.commit(
    `feat: use ${echo('message')}\n\nIt takes ${echo('message')}.\n\n${line('message')}`,
    {
      'draft.ini': null,
      'package.json': manifest('1.0.0'),
      'settings.ini': `${line('base')}\nport = 2\n`,
      'app.ini': `${line('diff')}\n`,
      'recorded/login.ini': `${line('allowed')}\n`,
      'src/new.js': `// We recieve ${echo('code')}\nexport const x${echo('code').replace(/\W/g, '_')} = 1;\n`,
      [`src/${name('path')}.js`]: '// We recieve it.\n<<<<<<< ours\n=======\n>>>>>>> theirs\n',
      ...(rules === 'dropped' && { '.gitleaks.toml': null }),
      ...(rules === 'broken' && { '.gitleaks.toml': '[[rules' }),
    },
  );
  const title = `Feat(${echo('scope')}): Use ${echo('title')} ${line('title')}`.trim();
  return { repo, value, title, output };
}

/** This much of a value, in any case and whatever stands between, counts as a leak. */
const PIECE = 8;

/** The lines of the outputs that show a piece of the value. */
export function leaksIn(outputs: Record<string, unknown>, value: string): string[] {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
  const secret = plain(value.replace(/^(?:ghp|acme)_/, ''));
  const pieces = [...secret.slice(PIECE - 1)].map((_, at) => secret.slice(at, at + PIECE));
  return Object.entries(outputs).flatMap(([name, output = '']) =>
    (typeof output === 'string' ? output : JSON.stringify(output, null, 1))
      .split('\n')
      .filter((line) => pieces.some((piece) => plain(line).includes(piece)))
      .map((line) => `${name}: ${line}`),
  );
}
