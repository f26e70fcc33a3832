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
  const options = { minify: true, target: 'node20', legalComments: 'none' } as const;
  return (await transform(code, options)).code;
}

/**
 * Writes `index.js`, its lazy chunks, and the licences of the libraries in them. The output is
 * CommonJS, which Node starts faster than a module.
 */
export async function bundleEntry(
  entry: string,
  folder: string,
  externals: Readonly<Record<string, string>> = {},
): Promise<void> {
  const { code, assets } = await ncc(resolve(entry), {
    cache: false,
    esm: false,
    externals,
    license: 'licenses.txt',
    quiet: true,
    target: 'es2022',
    transpileOnly: true,
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  for (const [file, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    const text = source.toString();
    writeFileSync(join(folder, file), file.endsWith('.js') ? await minify(text) : text);
  }
}
