import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import type { Context } from '../../src/core/context.js';
import { planBody } from '../../src/groups/describe/plan.js';
import { decodeText } from '../../src/support/decode.js';
import { markdown, richBranch } from '../groups/describe/support.js';
import { contextOf } from '../support/context.js';
import { CORPUS } from '../support/corpus.js';

const FOLDER = join(CORPUS, 'templates');
const names = readdirSync(FOLDER);

/** Headings, boxes, code and comments, in order, as a Markdown parser other than ours sees them. */
function structureOf(text: string): string[] {
  const tokens = markdown.parse(text.replace(/^---\n.*?\n---\n/s, ''), {});
  return tokens.flatMap(({ type, content }, index) => {
    if (type === 'heading_open') return `# ${tokens[index + 1]?.content}`;
    if (type === 'fence' || (type === 'inline' && content.startsWith('[ ]'))) return content.trim();
    return type === 'html_block' && !content.startsWith('<!-- pr-ship:') ? content.trim() : [];
  });
}

let context: Context;
beforeAll(async () => {
  context = await contextOf(richBranch());
});

it('has all the templates', () => {
  expect(names).toHaveLength(38);
});

it.each(names)('fills %s and keeps its structure', async (name) => {
  const template = decodeText(readFileSync(join(FOLDER, name)));
  const { edit = () => '' } = await planBody(context, { template });
  const structure = structureOf(template);
  // Opened with an empty body, as by the API, and with the template in it, as on the web.
  for (const opened of ['', template.replaceAll('\n', '\r\n')]) {
    const written = edit(opened);
    expect(edit(written)).toBe(written);
    const body = written.replaceAll('\r\n', '\n');
    expect(structureOf(body).filter((item) => structure.includes(item))).toEqual(structure);
    expect(structureOf(body).filter((item) => item.startsWith('# '))).toEqual(
      structure.filter((item) => item.startsWith('# ')),
    );
    const html = markdown.render(body).replace(/<!--.*?-->/gs, '');
    for (const fact of [
      'Add coupons.',
      'Shoppers leave',
      'Closes #12',
      'takes the coupons',
      '^3.0.0 → ^4.0.0',
      '[ ] Run <code>npm test',
    ]) {
      expect(html.split(fact), fact).toHaveLength(2);
    }
    expect(html).not.toMatch(/\[x\] |pr-ship:/i);
  }
});
