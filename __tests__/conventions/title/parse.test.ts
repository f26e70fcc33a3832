import { expect, it } from 'vitest';
import { configOf, DEFAULT_CONFIG } from '../../../src/config/config.js';
import { titleParts } from '../../../src/conventions/title/parse.js';

it.each([
  ['feat(api)!: drop v1', { type: 'feat', scope: 'api', breaking: true, subject: 'drop v1' }],
  ['[Feat][GEMV] Add it', { type: 'feat', scope: 'GEMV', breaking: false, subject: 'Add it' }],
  ['🐛 Bugfix : stop it!', { type: 'fix', breaking: false, subject: 'stop it!' }],
  ['fix(a!): f(x): null', { type: 'fix', scope: 'a!', breaking: false, subject: 'f(x): null' }],
  ['net: add a socket', { breaking: false, subject: 'net: add a socket' }],
  ['test::run panics', { breaking: false, subject: 'test::run panics' }],
  ['Add dark mode', { breaking: false, subject: 'Add dark mode' }],
])('reads %s', (title, parts) => {
  expect(titleParts(title, DEFAULT_CONFIG)).toEqual(parts);
});

it("keeps a repository's own type, without its emoji", () => {
  const config = configOf([{ title: { types: ['📦 Deps'] } }]);
  expect(titleParts('📦 Deps: bump zod', config).type).toBe('deps');
});
