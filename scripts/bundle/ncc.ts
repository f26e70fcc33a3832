import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

interface Build {
  readonly code: string;
  readonly assets: Readonly<Record<string, { readonly source: string | Buffer }>>;
}

// ncc ships no types.
const ncc: (entry: string, options: object) => Promise<Build> = createRequire(import.meta.url)(
  '@vercel/ncc',
);

/** Writes `index.js`, its lazy chunks, and the licences of the libraries in them. */
export async function bundleEntry(entry: string, folder: string): Promise<void> {
  const { code, assets } = await ncc(resolve(entry), {
    cache: false,
    license: 'licenses.txt',
    minify: true,
    quiet: true,
    target: 'es2022',
    transpileOnly: true,
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.js'), code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  for (const [name, { source }] of Object.entries(assets))
    writeFileSync(join(folder, name), source);
}
