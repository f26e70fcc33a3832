// The pull requests whose bodies are kept in released/bodies.json.
import { standIn } from '../../stand-in/stand-in.js';
import { type Files, Repo } from '../../support/repo.js';

export const TITLE = 'feat: add coupons';

export const TEMPLATE = `## What

<!-- Say what changes. -->

## Why

## How was it tested?

## Checklist

- [ ] I read the guide
`;

export async function couponsBranch(files: Files = {}) {
  const repo = Repo.create({ 'README.md': '# Shop\n', ...files }).branch('feat/coupons');
  repo.commit('feat: add coupons\n\nA coupon takes a share off the total.\n\nCloses #1', {
    'src/coupons.js': 'export const coupons = [];\n',
  });
  const github = await standIn(repo);
  github.addIssue({ title: 'Customers ask for discounts' });
  return { repo, github };
}
