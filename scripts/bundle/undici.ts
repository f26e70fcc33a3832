import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { bundleEntry } from './ncc.js';

const LAZY = `// Loads undici when one of the two exports that the toolkit uses is first needed.
for (const name of ['fetch', 'ProxyAgent']) {
  Object.defineProperty(exports, name, { enumerable: true, get: () => require('./index.js')[name] });
}
`;

/**
 * The toolkit imports undici whatever happens, though a run needs it only behind a proxy. So it
 * gets a bundle of its own. Gives the externals that lead there from a sibling folder.
 */
export async function bundleLazyUndici(folder: string): Promise<Record<string, string>> {
  await bundleEntry(createRequire(import.meta.url).resolve('undici'), folder);
  writeFileSync(join(folder, 'lazy.js'), LAZY);
  return { undici: `../${basename(folder)}/lazy.js` };
}
