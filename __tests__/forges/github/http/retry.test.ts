import { describe, expect, it } from 'vitest';
import { addLabels, createLabel } from '../../../../src/forges/github/calls/labels.js';
import { type Fault, primaryLimit } from '../../../stand-in/faults.js';
import { apiCalls, type StandIn } from '../../../stand-in/stand-in.js';
import { apiOf, connected, shop } from '../connected.js';

const coupons = {
  head: 'feat/coupons',
  base: 'main',
  title: 'feat: add coupons',
  body: '',
  draft: true,
};

function gap({ requests: [first, second] }: StandIn) {
  return (second?.time ?? 0) - (first?.time ?? 0);
}

describe('a call that fails', () => {
  it.each<Fault>([500, 502, 503, 'drop', 'cut', { status: 200, body: '<html>Sign in</html>' }])(
    'is made again after %j',
    async (fault) => {
      const server = await shop();
      server.fail('GET /', fault, 3);
      expect(await connected(server).repository()).toMatchObject({ defaultBranch: 'main' });
    },
  );

  it('is given up after four attempts', async () => {
    const server = await shop();
    server.fail('GET /labels', 503, Infinity);
    await expect(connected(server).labels()).rejects.toMatchObject({
      kind: 'unavailable',
      message: "Could not list the repository's labels: GitHub is failing (HTTP 503).",
    });
    expect(server.requests).toHaveLength(4);
  });

  it('does not multiply its attempts by those of a call inside it', async () => {
    const server = await shop();
    server.fail('GET /pulls/1', 503, Infinity);
    await expect(connected(server).update(1, () => ({ body: 'x' }))).rejects.toThrow('503');
    expect(server.requests).toHaveLength(4);
  });

  it('is cut off at the time limit when GitHub never answers', async () => {
    const server = await shop();
    server.fail('GET /', 'hang', Infinity);
    const call = connected(server, {}, { request: 50 }).repository();
    await expect(call).rejects.toThrow('no answer within 0.05 s');
  });

  it.each([400, 401, 403, 404, 422])('is not made again after %i', async (status) => {
    const server = await shop();
    server.fail('GET /', status);
    await expect(connected(server).repository()).rejects.toThrow('Could not read');
    expect(server.requests).toHaveLength(1);
  });

  it('names the network error when nothing listens', async () => {
    const server = await shop();
    server.close();
    await expect(connected(server).repository()).rejects.toThrow('ECONNREFUSED');
  });
});

describe('a rate limit', () => {
  it.concurrent.each<Fault>([
    'rate-limit',
    'secondary-rate-limit',
    { status: 429, headers: { 'retry-after': '1' } },
    { status: 503, headers: { 'retry-after': '1' } },
  ])('is waited out as %j asks', async (fault) => {
    const server = await shop();
    server.fail('GET /', fault === 'rate-limit' ? primaryLimit(3) : fault);
    await connected(server).repository();
    expect(gap(server)).toBeGreaterThanOrEqual(990);
  });

  it('fails at once, saying when it lifts, if that is far off', async () => {
    const server = await shop();
    server.fail('GET /', primaryLimit(1790));
    await expect(connected(server).repository()).rejects.toMatchObject({
      kind: 'rate-limit',
      fix: expect.stringContaining('in 30 min'),
    });
    expect(server.requests).toHaveLength(1);
  });

  it('is not retried within a minute when it does not say how long it lasts', async () => {
    const server = await shop();
    server.fail('GET /', {
      status: 403,
      body: { message: 'You have exceeded a secondary rate limit.' },
    });
    const call = connected(server, {}, { call: 59_000 }).repository();
    await expect(call).rejects.toThrow('secondary rate limit');
    expect(server.requests).toHaveLength(1);
  });

  it('is recognised in a GraphQL answer', async () => {
    const server = await shop();
    server.openPull({ title: 'feat: add coupons', threads: [{ path: 'a.js' }] });
    const body = { errors: [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }] };
    server.fail('POST ~/graphql', { status: 200, body, headers: { 'retry-after': '0' } });
    expect(await connected(server).unresolvedThreads(1)).toHaveLength(1);
  });
});

describe.each<Fault>(['lost-reply', 'cut', 'drop', 502])('a POST that meets %s', (fault) => {
  it('opens one pull request', async () => {
    const server = await shop();
    server.fail('POST /pulls', fault);
    expect(await connected(server).open(coupons)).toMatchObject({
      created: true,
      pull: { number: 1 },
    });
    expect(server.pulls).toHaveLength(1);
  });

  it('makes one issue and one comment', async () => {
    const server = await shop();
    server.fail('POST /issues', fault);
    server.fail('POST /issues/1/comments', fault);
    const github = connected(server);
    const { number } = await github.createIssue({ title: 'Coupons', body: 'Wanted.\n' });
    await github.addComment(number, 'Soon.');
    expect(server.issues).toMatchObject([{ title: 'Coupons', comments: [{ body: 'Soon.' }] }]);
  });

  it('creates one label', async () => {
    const server = await shop({ labels: [] });
    server.fail('POST /labels', fault);
    await createLabel(apiOf(server), 'size: S', '00ff00');
    expect(server.labels).toEqual([{ name: 'size: S', color: '00ff00' }]);
  });
});

it('takes the pull request that another run opened first', async () => {
  const server = await shop();
  server.before('POST /pulls', () => server.openPull({ title: 'feat: be first' }));
  const { pull, created } = await connected(server).open(coupons);
  expect([pull.title, created]).toEqual(['feat: be first', false]);
});

it('labels a new pull request that GitHub cannot resolve at first', async () => {
  const server = await shop();
  const pull = server.openPull({ title: 'feat: add coupons' });
  const message = "Could not resolve to a node with the global id of 'PR_1'.";
  server.fail('POST /issues/1/labels', {
    status: 422,
    body: { message: 'Validation Failed', errors: [{ message }] },
  });
  await addLabels(apiOf(server), 1, ['bug']);
  expect(pull.labels).toEqual(['bug']);
  expect(apiCalls(server.requests)).toHaveLength(2);
});
