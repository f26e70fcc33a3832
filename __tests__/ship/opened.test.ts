import { describe, expect, it } from 'vitest';
import { readOpened, withOpened, withoutOpened } from '../../src/ship/opened.js';

describe('the marker of a draft that pr-ship opened', () => {
  it('gives back the reviewers that it was given', () => {
    const reviewers = ['octocat', 'acme/core-team', 'helper[bot]'];
    expect(readOpened(withOpened('Text', { reviewers }))).toEqual({ reviewers });
    expect(readOpened(withOpened('', { reviewers: [] }))).toEqual({ reviewers: [] });
  });

  it('is absent from other bodies, and from one of a later version', () => {
    expect(readOpened('Text')).toBeUndefined();
    expect(readOpened('See `<!-- pr-ship:opened v1 -->`')).toBeUndefined();
    expect(readOpened('<!-- pr-ship:opened v2 -->')).toBeUndefined();
  });

  it('is rewritten in place after the web editor saved the body with CRLF', () => {
    const body = 'Text\r\n\r\n<!-- pr-ship:opened v1 reviewers=a -->\r\nMore';
    expect(withOpened(body, { reviewers: ['b'] })).toBe(body.replace('=a', '=b'));
    expect(withoutOpened(body)).toBe('Text\r\nMore');
  });

  it('leaves out a name that would end the comment', () => {
    const body = withOpened('', { reviewers: ['a --> b', 'c'] });
    expect(body).toBe('<!-- pr-ship:opened v1 reviewers=c -->');
  });

  it('leaves the body as it was when it is taken out', () => {
    expect(withoutOpened(withOpened('Text\n', { reviewers: ['a'] }))).toBe('Text\n');
  });
});
