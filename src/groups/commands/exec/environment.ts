import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { type Setting, settingsEnv, settingsIn } from '../../../change/settings-env.js';
import type { Folder } from '../../../project/folder.js';
import { pathFolders, pathName, searching } from '../../../support/search-path.js';
import { anyOf, wordList } from '../../../support/word-list.js';

/** The action's inputs and saved state, the runner's services, and git settings, of which some are put back. */
const RUN_PREFIXES = wordList(`INPUT_ STATE_ ACTIONS_ GIT_CONFIG_COUNT GIT_CONFIG_PARAMETERS
  GIT_CONFIG_KEY_ GIT_CONFIG_VALUE_`);
const OF_THE_RUN = new RegExp(`^${anyOf(RUN_PREFIXES)}|^RUNNER_TEMP$`, 'i');
const CREDENTIAL_WORDS = wordList(`TOKEN AUTHTOKEN SECRET PASSWORD PASSWD PASSPHRASE CREDENTIAL
  CREDENTIALS PAT API_KEY APIKEY ACCESS_KEY ACCESSKEY PRIVATE_KEY PRIVATEKEY SIGNING_KEY SIGNINGKEY`);
const CREDENTIAL = new RegExp(`(?:^|_)${anyOf(CREDENTIAL_WORDS)}(?:_|$)`, 'i');
/** Yarn and pnpm refuse an `.npmrc` that names a variable which is not set at all. */
const NAMED_IN_NPMRC = /^(?:NODE_AUTH|NPM(?:_AUTH)?)_TOKEN$/;
/** Git settings that hold a credential or hand one out, and an address with a login in it. */
const GIT_CREDENTIAL = /^credential\.|header$|cookie|askpass|password|token|secret|\bsslkey$/i;
const WITH_LOGIN = /https?:\/\/[^/\s]*@/i;
/** A shorter value, such as `true`, would be found in everything. */
const SHORTEST_SECRET = 12;

const LOCAL_PROGRAMS = ['node_modules/.bin', '.venv/bin', '.venv/Scripts', 'vendor/bin'];

export function credentialsIn(env: NodeJS.ProcessEnv): string[] {
  return Object.entries(env).flatMap(([name, value = '']) =>
    CREDENTIAL.test(name) && value.length >= SHORTEST_SECRET && !isAbsolute(value) ? [value] : [],
  );
}

function isHarmless(setting: Setting, credentials: readonly string[]): boolean {
  const holdsSecret = (text: string): boolean =>
    WITH_LOGIN.test(text) || credentials.some((one) => text.includes(one));
  return !GIT_CREDENTIAL.test(setting[0]) && !setting.some(holdsSecret);
}

/** The environment for a repository's code. A variable that is withheld is there as `undefined`. */
export function childEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const credentials = credentialsIn(env);
  const entries = Object.entries(env).map(([name, value = '']) => {
    if (NAMED_IN_NPMRC.test(name)) return [name, ''];
    // By its value, so that a command file which the runner gains later is withheld too.
    const isRunnerFile = /^GITHUB_(?!WORKSPACE$)/i.test(name) && isAbsolute(value);
    const isWithheld =
      isRunnerFile ||
      OF_THE_RUN.test(name) ||
      CREDENTIAL.test(name) ||
      credentials.some((one) => value.includes(one));
    return [name, isWithheld ? undefined : value];
  });
  const colourless = { NO_COLOR: '1', FORCE_COLOR: undefined, CLICOLOR_FORCE: undefined };
  const git = settingsEnv(settingsIn(env).filter((setting) => isHarmless(setting, credentials)));
  return withCurrentFolderLast({ ...Object.fromEntries(entries), ...git, ...colourless });
}

/** Unasked, cmd.exe looks there before the PATH. It must still look, as for `gradlew`. */
export function withCurrentFolderLast(
  env: NodeJS.ProcessEnv,
  platform = process.platform,
): NodeJS.ProcessEnv {
  return platform === 'win32' ? searching([...pathFolders(env), '.'], env, platform) : env;
}

/** Puts the programs that the project has installed for itself first on the PATH. */
export function withLocalPrograms(
  env: NodeJS.ProcessEnv,
  root: string,
  { lineage }: Folder,
): NodeJS.ProcessEnv {
  const local = lineage
    .flatMap(({ path }) => LOCAL_PROGRAMS.map((bin) => join(root, path, bin)))
    .filter((bin) => existsSync(bin));
  return withPaths(env, local);
}

export function withPaths(env: NodeJS.ProcessEnv, first: readonly string[]): NodeJS.ProcessEnv {
  const name = pathName(env);
  return { ...env, [name]: [...first, env[name]].filter(Boolean).join(delimiter) };
}
