import { expect, it } from 'vitest';
import { readObjectLiteral } from '../../src/support/object-literal.js';

const read = (source: string) => readObjectLiteral(source, 'a.ts');

it.each([
  "'use strict'; const { b } = require('b'); module.exports = /** @type {B} */ ({ a: [1] });",
  "import { defineConfig } from 'b'; export default defineConfig({ a: [1] });",
  'type B = Partial<C>; export const a = [1] as const; export default { a } satisfies B;',
])('reads all of %s', (source) => {
  expect(read(source)).toEqual({ value: { a: [1] }, isLiteral: true });
});

it.each([
  'const package = load(); module.exports = { ...package, a: [...package.a, 1] };',
  'export default merge(await load(), { a: [b, 1] });',
])('reads the literal parts of %s', (source) => {
  expect(read(source)).toMatchObject({ value: { a: [undefined, 1] }, isLiteral: false });
});

it.each([
  'export default { a: ',
  `${'<T>(a='.repeat(40)}1${')'.repeat(40)}`,
  `export default ${'['.repeat(50_000)}`,
])('names a file that is not valid (%#)', (source) => {
  expect(() => read(source)).toThrow(/^a\.ts is not valid JavaScript/);
});
