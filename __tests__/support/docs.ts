import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from './cli.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(PROJECT_ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export function readPage(path: string) {
  return readFileSync(join(PROJECT_ROOT, path), 'utf8');
}

export function yamlBlocks() {
  return PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/^```yaml\n([\s\S]*?)^```/gm)].map(([, text]) => ({ page, text })),
  );
}
