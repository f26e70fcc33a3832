import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { transform } from 'esbuild';

interface Build {
  readonly code: string;
  readonly assets: Readonly<Record<string, { readonly source: string | Buffer }>>;
}

// ncc ships no types.
const ncc: (entry: string, options: object) => Promise<Build> = createRequire(import.meta.url)(
  '@vercel/ncc',
);

/** ncc's own minifier skips lazy chunks, and parsing them is a large part of a short run. */
async function minify(code: string): Promise<string> {
  const options = { minify: true, format: 'esm', target: 'node20', legalComments: 'none' } as const;
  return (await transform(code, options)).code;
}

/** Writes `index.js`, its lazy chunks, and the licences of the libraries in them. */
export async function bundleEntry(entry: string, folder: string): Promise<void> {
  const { code, assets } = await ncc(resolve(entry), {
    cache: false,
    license: 'licenses.txt',
    quiet: true,
    target: 'es2022',
    transpileOnly: true,
  });
  mkdirSync(folder, { recursive: true });
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    const content = name.endsWith('.js') ? await minify(source.toString()) : source.toString();
    writeFileSync(join(folder, name), content, { mode: content.startsWith('#!') ? 0o755 : 0o644 });
  }
}
