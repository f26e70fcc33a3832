import { expect, it } from 'vitest';
import { DEFAULT_CONFIG } from '../../src/config/config.js';
import { deriveBranch } from '../../src/conventions/branch/derive.js';
import { ticketsIn } from '../../src/conventions/ticket.js';
import { judgeBranch } from '../support/naming.js';

it('tells tickets from standards and versions', () => {
  const text = 'UTF-8 ABC-12 SHA3-256 X86-64 LIB-1.2 HIP-0026 GH-4 fix_AB2-7';
  expect(ticketsIn(text).map((ticket) => ticket.text)).toEqual(['ABC-12', 'AB2-7']);
});

it.each([
  ['feat: read UTF-8', 'feat/read-utf-8'],
  ['fix: decode UTF-8 for ABC-12', 'fix/decode-utf-8-for-ABC-12'],
])('keeps only the capitals of a ticket in the branch for %j', (title, branch) => {
  expect(deriveBranch(title, DEFAULT_CONFIG)).toBe(branch);
});

it('lets a branch hold whatever may be a ticket', () => {
  expect(judgeBranch('fix/NODE-123-crash').passes).toBe(true);
});
