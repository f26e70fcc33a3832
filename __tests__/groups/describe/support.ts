import MarkdownIt from 'markdown-it';
import { type BodyOptions, planBody } from '../../../src/groups/describe/plan.js';
import { readMarkers } from '../../../src/markdown/markers.js';
import { type ContextOptions, contextOf } from '../../support/context.js';
import { type Files, Repo } from '../../support/repo.js';

export const TEMPLATE = '.github/pull_request_template.md';

/** More logic than a trivial change has. */
export const LARGE: Files = {
  'src/export.js': Array.from({ length: 60 }, (_, index) => `row(${index});\n`).join(''),
};

export type Commit = [message: string, files?: Files];

/** A branch with these commits, off a base with these files. */
export function branchWith(commits: Commit[], base: Files = {}, name = 'feat/sample'): Repo {
  const repo = Repo.create({ 'README.md': '# Shop\n', ...base }).branch(name);
  for (const [index, [message, files]] of commits.entries()) {
    repo.commit(message, files ?? { [`notes/${index}.txt`]: `${message}\n` });
  }
  return repo;
}

export interface RunOptions extends ContextOptions, BodyOptions {
  body?: string;
}

/** The body after one run. */
export async function described(repo: Repo, options: RunOptions = {}): Promise<string> {
  const { body = '', template, summary } = options;
  const forge = options.forge && { ownerTemplate: async () => undefined, ...options.forge };
  const context = await contextOf(repo, {
    ...options,
    forge,
    proposal: { body, ...options.proposal },
  });
  const { edit } = await planBody(context, { template, summary });
  return edit ? edit(body) : body;
}

/** What a part says, or `undefined` if the body has no region for it. */
export function part(body: string, name: string): string | undefined {
  return readMarkers(body)
    .regions.find((region) => region.part === name)
    ?.content.trim();
}

/** The body without comments, and with one blank line between blocks. */
export function shown(body: string): string {
  return body
    .replace(/<!--.*?-->/gs, '')
    .replace(/\n\s*\n/g, '\n\n')
    .trim();
}

export const markdown = new MarkdownIt({ html: true, linkify: true });

/** A change with something to say in most parts. */
export function richBranch(base: Files = {}): Repo {
  return branchWith(
    [
      [
        'feat(cart)!: add coupons\n\nShoppers leave when a code from an ad does not work.\n\nBREAKING CHANGE: `total` takes the coupons as well.\n\nCloses #12',
        {
          'package.json': '{"scripts": {"test": "vitest run"}, "dependencies": {"zod": "^4.0.0"}}',
          'src/cart.ts':
            'export function total(items, coupons) {\n  return process.env.COUPON_API;\n}\n',
          'src/Cart.tsx': 'export const Cart = () => <p />;\n',
        },
      ],
      ['test(cart): cover expired coupons', { 'src/cart.test.ts': 'test("expired");\n' }],
    ],
    {
      'package.json': '{"scripts": {"test": "vitest run"}, "dependencies": {"zod": "^3.0.0"}}',
      'src/cart.ts': 'export function total(items) {\n  return 0;\n}\n',
      ...base,
    },
  );
}
