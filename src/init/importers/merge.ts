import { isDeepStrictEqual } from 'node:util';
import { loadSchema } from '../../config/schema.js';
import type { Carried, Dropped, Imported } from './imported.js';

export interface Migration {
  readonly carried: readonly Carried[];
  readonly dropped: readonly Dropped[];
}

/** Keeps each valid setting. Where two tools set one key, the first wins. */
export async function mergeImports(imports: readonly Imported[]): Promise<Migration> {
  const schema = await loadSchema();
  const carried: Carried[] = [];
  const dropped: Dropped[] = [];
  for (const item of imports) {
    if ('reason' in item) {
      dropped.push(item);
      continue;
    }
    const { path, setting, section, key, value } = item;
    const earlier = carried.find((other) => other.section === section && other.key === key);
    if (!schema.safeParse({ [section]: { [key]: value } }).success) {
      dropped.push({ path, setting, reason: `Its value is not valid for ${section}.${key}.` });
    } else if (!earlier) {
      carried.push(item);
    } else if (!isDeepStrictEqual(earlier.value, value)) {
      const reason = `${section}.${key} follows ${earlier.setting} in ${earlier.path}, which differs.`;
      dropped.push({ path, setting, reason });
    }
  }
  return { carried, dropped };
}
