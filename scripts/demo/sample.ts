import { createHash } from 'node:crypto';
import { type Files, Repo } from '../../__tests__/support/repo.js';

const PROJECT: Files = {
  'package.json': `${JSON.stringify(
    {
      name: 'shop',
      type: 'module',
      scripts: { lint: 'node --check src/cart.js', test: 'node --test' },
    },
    null,
    2,
  )}\n`,
  'src/cart.js': `export function total(prices) {
  return prices.reduce((sum, price) => sum + price, 0);
}
`,
  'src/payments.js': 'export const payments = (key) => new globalThis.Stripe(key);\n',
  '.github/pull_request_template.md': `## What does this change?

## Why is it needed?

## How was it tested?

## Checklist

- [ ] The docs are up to date
`,
};

const MESSAGE = `feat(cart): add coupon codes

Support has been refunding discounts by hand, because the cart could
not take a coupon.

Closes #1`;

const TEST = `import assert from 'node:assert';
import { test } from 'node:test';

test('takes the percentage off', () => assert.equal(discounted(200, { percent: 10 }), 180));
`;

function feature(word: string, key: string): Files {
  const source = `import { payments } from './payments.js';

// Shoppers ${word} their coupons by email.
const stripeKey = ${key};

export async function findCoupon(code) {
  return payments(stripeKey).coupons.retrieve(code);
}

export function discounted(total, coupon) {
  return total - (total * coupon.percent) / 100;
}
`;
  return { 'src/coupons.js': source, 'test/coupons.test.js': TEST };
}

/** A small shop whose branch holds a misspelling and a key. */
export function sampleWithMistakes(): Repo {
  // Both are put together here, so that this repository passes its own checks.
  const random = createHash('sha256').update('demo').digest('base64').replace(/\W/g, '');
  const key = ['sk', 'live', random.slice(0, 24)].join('_');
  const misspelled = 'receive'.replace('ei', 'ie');
  const repo = Repo.create(PROJECT).branch('feat/coupon-codes');
  repo.commit(MESSAGE, feature(misspelled, `'${key}'`));
  return repo;
}

/** Rewrites the commit: a later one that only deletes the key would leave it in the history. */
export function mendMistakes(repo: Repo): void {
  repo.git('reset', '--quiet', 'main');
  repo.commit(MESSAGE, feature('receive', 'process.env.STRIPE_KEY'));
}
