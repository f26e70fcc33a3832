const NAMES = ['INPUT_MODEL-KEY', 'PR_SHIP_MODEL_KEY'];
/** The key may be the forge's token too, which the run still needs. */
const FORGE_TOKEN = /^(?:INPUT|GH|GITHUB|GITLAB)_(?:ENTERPRISE_)?TOKEN$/i;
/** A server that wants no key is given a word such as `none`, which would be found in everything. */
const SHORTEST_SECRET = 12;

export function isSecretKey(key: string | undefined): key is string {
  return key !== undefined && key.length >= SHORTEST_SECRET;
}

/**
 * Takes the model's key out of the environment, with the variables that it was copied from, so that
 * no program inherits it, whichever code starts one. Call it before any is started.
 */
export function takeModelKey(env: NodeJS.ProcessEnv): string | undefined {
  const keys = NAMES.flatMap((name) => env[name]?.trim() || []);
  for (const [name, value = ''] of Object.entries(env)) {
    const isCopy = keys.some((key) => isSecretKey(key) && value.includes(key));
    if (NAMES.includes(name.toUpperCase()) || (isCopy && !FORGE_TOKEN.test(name))) delete env[name];
  }
  return keys[0];
}
