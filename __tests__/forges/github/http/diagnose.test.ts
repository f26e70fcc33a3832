import { describe, expect, it } from 'vitest';
import { diagnose } from '../../../../src/forges/github/http/diagnose.js';

const refused = (status: number, ...messages: string[]) =>
  diagnose(
    {
      status,
      headers: {},
      data: { message: 'Validation Failed', errors: messages.map((message) => ({ message })) },
    },
    ['pull-requests: write'],
  );

describe('a name that a person chose', () => {
  it.each([
    ['A pull request already exists for acme:fix/archived-posts.', 'already-exists', 'Use the one'],
    ['A pull request already exists for acme:feat/SAML.', 'already-exists', 'Use the one'],
    ['No commits between main and archived', 'invalid', 'Push a commit'],
    ['No commits between main and fix/already_exists', 'invalid', 'Push a commit'],
    ['The SAML branch has no history in common with main', 'invalid', 'Change what'],
  ])('does not change the remedy for "%s"', (message, kind, fix) => {
    expect(refused(422, message)).toMatchObject({ kind, fix: expect.stringContaining(fix) });
  });

  it.each([
    'issue is locked',
    'IP allow list',
    'rate limit',
    'abuse detection',
    'scopes',
    'personal access token',
    'permission to create labels',
    'No commits between',
    'Draft pull requests are not supported',
    'Could not resolve to a node',
    'not permitted to create or approve pull requests',
    'too many files changed',
  ])('is not taken for GitHub saying "%s"', (label) => {
    expect(refused(403, `The label "${label}" may not be changed`)).toMatchObject({
      kind: 'permission',
      fix: expect.stringContaining('Add "pull-requests: write"'),
    });
  });

  it('does not make a primary limit a secondary one', () => {
    expect(refused(403, 'API rate limit exceeded for abuse-bot')?.reason).not.toContain(
      'secondary',
    );
  });

  it('does not make an unknown host a fault of its certificate', () => {
    const kindOf = (problem: string) => diagnose({ problem }, [])?.kind;
    expect(kindOf('getaddrinfo ENOTFOUND certificate.example.com')).toBe('unavailable');
    expect(kindOf('unable to verify the first certificate')).toBe('network');
  });
});

it('knows a refusal that is not the first of several', () => {
  expect(refused(422, 'body is too long', 'No commits between a and b')?.fix).toContain('Push');
});
