import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toJSONSchema } from 'zod/mini';
import { loadSchema } from '../../src/config/schema.js';

/** The config's JSON Schema, for editors. Draft 7 is the one that they all read. */
export async function writeSchema(distFolder: string): Promise<void> {
  const schema = toJSONSchema(await loadSchema(), { io: 'input', target: 'draft-7' });
  const document = { ...schema, title: 'pr-ship config' };
  writeFileSync(join(distFolder, 'config.schema.json'), `${JSON.stringify(document, null, 2)}\n`);
}
