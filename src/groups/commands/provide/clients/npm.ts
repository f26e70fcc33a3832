import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Folder } from '../../../../project/folder.js';
import { nodeProject } from '../../../../project/package-managers.js';
import { wordSet } from '../../../../support/word-list.js';
import type { Entry } from '../cache.js';
import type { Installer } from '../installer.js';
import type { Package } from '../packages.js';
import { exactVersion, forNpm, parseRange, satisfies } from '../versions/range.js';

export const NODE_BIN = join('node_modules', '.bin');
/** Their install script is what puts their program in place. */
const NEEDS_ITS_SCRIPT = wordSet('bun pnpm');
/** Later majors need a newer Node than many machines have, and read the same lockfile. */
const USUAL_PNPM = '10.999.0';

async function packageFor(tool: Package, start: Folder): Promise<Package> {
  if (tool.name === 'pnpm' && !exactVersion(tool.range) && satisfies(USUAL_PNPM, tool.range))
    return { ...tool, range: [...tool.range, ...(parseRange('<11') ?? [])] };
  if (tool.name !== 'yarn' || tool.range.length === 0) return tool;
  // Yarn 1 hands over to the release that a repository has committed.
  const settings = await (await nodeProject(start)).folder.read('.yarnrc.yml');
  if (/^yarnPath:/m.test(settings ?? '')) return { ...tool, range: [] };
  const isClassic = /^[01]\b/.test(tool.range[0]?.version ?? '');
  return isClassic ? tool : { ...tool, name: '@yarnpkg/cli-dist' };
}

/** A folder whose only dependencies are a tool and its plugins. */
export async function nodeTool(
  wanted: Package,
  folder: Folder,
  installer: Installer,
): Promise<Entry> {
  const tool = await packageFor(wanted, folder);
  const all = [tool, ...(tool.companions ?? [])];
  const specs = all.map(({ name, range }) => `${name}@${forNpm(range)}`);
  const [what = ''] = specs;
  const scripts = NEEDS_ITS_SCRIPT.has(tool.name) && all.length === 1;
  const options = [`--ignore-scripts=${!scripts}`, '--global=false', '--no-audit', '--no-fund'];
  return {
    name: what,
    key: ['npm', specs],
    floats: !exactVersion(tool.range),
    proof: NODE_BIN,
    build: (place) =>
      installer.showing(what, () => {
        const allowScripts = { [tool.name]: scripts };
        writeFileSync(join(place, 'package.json'), JSON.stringify({ private: true, allowScripts }));
        return installer.must(what, ['npm', 'install', '--prefix=.', ...options, ...specs], place);
      }),
  };
}
