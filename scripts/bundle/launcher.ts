import { build } from 'esbuild';

/** The launcher loads files by name at run time, which ncc would try to resolve as it builds. */
export async function bundleLauncher(entry: string, file: string): Promise<void> {
  await build({
    entryPoints: [entry],
    outfile: file,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    define: { 'import.meta.dirname': '__dirname' },
  });
}
