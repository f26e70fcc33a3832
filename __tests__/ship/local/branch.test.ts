import { describe, expect, it } from 'vitest';
import { freeName } from '../../../src/ship/local/branch.js';

describe('a free branch name', () => {
  it.each([
    [['fix/ab'], 'fix/a'],
    [['fix/a', 'fix/a-2'], 'fix/a-3'],
    [['Fix/A'], 'fix/a-2'],
    [['fix/a/b'], 'fix/a-2'],
  ])('beside %j is %s', (names, free) => {
    expect(freeName('fix/a', names)).toBe(free);
  });
});
