import { expect, it } from 'vitest';
import { compareLink } from '../../../src/forges/github/compare-link.js';

const REPOSITORY = 'https://github.com/acme/shop';
const pull = { base: 'main', head: 'fix/#12', title: 'fix(a): b & c', body: '', draft: false };

it('keeps what a branch or title holds from ending the address or its Markdown link', () => {
  expect(compareLink(REPOSITORY, pull)).toBe(
    `${REPOSITORY}/compare/main...fix/%2312?expand=1&title=fix%28a%29%3A+b+%26+c&body=`,
  );
});

it('cuts a long body between lines, and leaves no region half open', () => {
  const body = `<!-- start -->\n${'- ünïcödé 🎉\n'.repeat(2000)}<!-- end -->`;
  const link = compareLink(REPOSITORY, { ...pull, body });

  expect(link.length).toBeLessThanOrEqual(7000);
  expect(new URL(link).searchParams.get('body')).toMatch(/^(?:- ünïcödé 🎉\n)+$/);
});
