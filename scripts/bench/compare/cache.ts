import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What `compute` gives, kept in the folder under everything that it depends on. */
export async function cached<Result>(
  folder: string,
  dependencies: unknown,
  compute: () => Promise<Result>,
): Promise<Result> {
  const key = createHash('sha256').update(JSON.stringify(dependencies)).digest('hex');
  const file = join(folder, `${key.slice(0, 32)}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const result = await compute();
  mkdirSync(folder, { recursive: true });
  // An interrupted run must not leave half a file.
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(result));
  renameSync(`${file}.${process.pid}`, file);
  return result;
}
