import { describe, expect, it } from 'vitest';
import { connected, shop } from './connected.js';

const title = 'feat: add coupons';
const coupons = { head: 'feat/coupons', base: 'main', title, body: '', draft: false };

describe('a fork inside the same organization', () => {
  const fork = { owner: 'acme', name: 'shop-lab' };

  async function forked() {
    const server = await shop();
    server.origin.git('update-ref', 'refs/forks/acme/feat/coupons', 'feat/coupons');
    return { server, forge: connected(server) };
  }

  it("opens from the fork, not from the repository's branch of that name", async () => {
    const { forge } = await forked();
    const { pull } = await forge.open({ ...coupons, fork });
    expect(pull).toMatchObject({ fork: true, head: { repository: 'acme/shop-lab' } });
  });

  it("tells its pull request from the repository's own", async () => {
    const { forge } = await forked();
    await forge.open(coupons);
    await forge.open({ ...coupons, fork });
    const numbers = async (from = {}) =>
      (await forge.pulls({ state: 'open', head: coupons.head, ...from })).map(
        (pull) => pull.number,
      );
    expect([await numbers(), await numbers({ fork })]).toEqual([[1], [2]]);
  });

  it('is named in the link that opens it', async () => {
    const { forge } = await forked();
    expect(forge.linkToOpen('', { ...coupons, fork })).toContain(
      '...acme%3Ashop-lab%3Afeat/coupons',
    );
  });
});

describe('a pull request with too many files for GitHub to count', () => {
  it('is read and updated with no event to go by', async () => {
    const server = await shop();
    const pull = server.openPull({ title, huge: true, body: 'Mine.' });
    const updated = await connected(server).update(1, ({ body }) => ({ body: `${body} More.` }));
    expect([pull.body, updated.body]).toEqual(['Mine. More.', 'Mine. More.']);
  });

  it('is not said to be updated when the write was refused', async () => {
    const server = await shop();
    server.openPull({ title });
    const message = 'The request could not be processed because too many files changed';
    server.fail('PATCH /pulls/1', { status: 422, body: { message } });
    await expect(connected(server).update(1, () => ({ body: 'More.' }))).rejects.toThrow(message);
  });
});
