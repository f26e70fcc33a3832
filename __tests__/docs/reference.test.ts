import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { DEFAULT_CONFIG } from '../../src/config/config.js';
import { loadSchema } from '../../src/config/schema.js';
import { PROJECT_ROOT } from '../support/cli.js';
import { PAGES, readPage, yamlBlocks } from '../support/docs.js';

const configSchema = await loadSchema();

describe('the configuration page', () => {
  const page = readPage('docs/configuration.md');
  const namesIn = (text: string) =>
    [...text.matchAll(/^\| (`.+?`) \|/gm)].flatMap(([, cell]) => cell.match(/[\w.-]+/g)).sort();
  const section = (heading: string) => page.split(/^## /m).find((text) => text.startsWith(heading));

  it.each(['Inputs', 'Outputs'])('lists the %s of action.yml', (heading) => {
    const declared = parse(readPage('action.yml'))[heading.toLowerCase()];
    expect(namesIn(section(heading))).toEqual(Object.keys(declared).sort());
  });

  it('lists every config key and no other', () => {
    const { $schema, extends: _, rules, waivers, ...sections } = configSchema.def.shape;
    const keys = Object.entries(sections).flatMap(([name, { def }]) =>
      Object.keys(def.innerType.def.shape).map((key) => `${name}.${key}`),
    );
    expect(namesIn(section('The config file'))).toEqual(
      [...keys, 'extends', 'rules', 'waivers'].sort(),
    );
  });
});

it('every config in the docs is valid', () => {
  const isConfig = (data) => !Array.isArray(data) && Object.keys(data)[0] in DEFAULT_CONFIG;
  const configs = yamlBlocks().filter(({ text }) => isConfig(parse(text)));

  expect(configs.length).toBeGreaterThan(5);
  expect(configs.filter(({ text }) => !configSchema.safeParse(parse(text)).success)).toEqual([]);
});

it.each(PAGES)('every link in %s leads to a file and a heading that exist', (page) => {
  const anchorsOf = (path: string) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = readPage(page).replace(/```[\s\S]*?```|`[^`\n]*`/g, 'code');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(PROJECT_ROOT, dirname(page), file) : join(PROJECT_ROOT, page);
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('the README links every page', () => {
  const readme = readPage('README.md');
  expect(PAGES.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
