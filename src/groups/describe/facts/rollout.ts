import type { ClassifiedFile } from '../../../project/changed-files.js';
import { isLockfile, named } from '../../../project/file-kinds.js';
import { manifestAt } from '../../../project/manifests/index.js';
import { anyOf, wordList, wordSet } from '../../../support/word-list.js';
import type { Source } from './code/sources.js';

/** What someone may have to do or set before the change works. */
export interface Rollout {
  readonly migrations: readonly ClassifiedFile[];
  readonly variables: readonly string[];
  readonly flags: readonly string[];
  /** Nothing that changed so much as mentions a database's structure. */
  readonly leavesDatabase: boolean;
  /** Nothing that changed so much as mentions the environment. */
  readonly leavesEnvironment: boolean;
}

const MIGRATION =
  /(?:^|\/)(?:migrations?|migrate|alembic\/versions|db\/changelog|drizzle)\/(?:[^/]+\/)*?(?:[^/]*\.sql|(?:v|version)?\d[^/]*|[\da-f]{12}_[^/]*)$/i;

const ENV_READERS = wordList(`
  getenv getEnv Getenv GetEnv LookupEnv environ.get ENV.fetch env.get env::var env::var_os env env!
  option_env option_env! GetEnvironmentVariable get_env get_env! fetch_env fetch_env!`);
const VARIABLE = [
  /\b(?:process|import\.meta|Bun)\.env\.([A-Z][A-Z\d_]+)\b(?! ?=[^=])/g,
  /(?:\bprocess\.env|\benviron|\bENV|\$_ENV)\[["']([A-Z][A-Z\d_]+)["']\](?! ?=[^=])/g,
  new RegExp(String.raw`\b${anyOf(ENV_READERS)}\(\s*["']([A-Z][A-Z\d_]+)["']`, 'g'),
];
/** Set by the system or the toolchain, not by whoever deploys. */
const AMBIENT = wordSet(
  `NODE_ENV RAILS_ENV RACK_ENV CI HOME PATH PWD USER SHELL TERM COLORTERM LANG LC_ALL TMPDIR TEMP TMP
  USERPROFILE APPDATA LOCALAPPDATA PATHEXT COMSPEC DEV PROD MODE SSR OUT_DIR`,
);
const AMBIENT_PREFIX = /^(?:CARGO|GITHUB|RUNNER|XDG)_(?!TOKEN)/;

/** Matches these names in snake case or, with the flag `i`, in camel case. */
const inAnyCase = (names: string): string => anyOf(wordList(names)).replaceAll('_', '_?');
const FLAG_FUNCTION = inAnyCase(`
  is_feature_enabled is_feature_on is_feature_flag_enabled is_feature_flag_on feature_enabled
  feature_enabled? use_flag use_flag_enabled use_feature_flag use_feature_flag_enabled useFeature
  useFeatureIsOn get_feature_flag bool_variation string_variation json_variation check_gate
  flag_is_active switch_is_active`);
const FLAG_CLIENT = inAnyCase(
  'flipper unleash feature features flag flags feature_flag feature_flags ld_client growthbook',
);
const FLAG_METHOD = inAnyCase(
  'is_enabled is_on is_active enabled enabled? active variation getBooleanValue',
);
const FLAG = [
  String.raw`\b${FLAG_FUNCTION}\(\s*(?:request, )?`,
  String.raw`\b${FLAG_CLIENT}(?:\.|::|->)${FLAG_METHOD}\(\s*`,
].map((call) => new RegExp(String.raw`${call}["':]([\w.:-]+)`, 'gi'));

function namesIn(text: string, patterns: readonly RegExp[]): string[] {
  // Rust keeps its tests at the end of a source file.
  const [product = ''] = text.split(/^#\[cfg\(test\)\]\nmod \w+ \{/m, 1);
  const code = product.replace(/^[ \t]*(?:\/\/|#|\*).*/gm, '');
  return patterns.flatMap((pattern) => [...code.matchAll(pattern)].map((match) => match[1] ?? ''));
}

/** Names that the changed files use now and none of them used before. */
function newNames(sources: readonly Source[], patterns: readonly RegExp[]): string[] {
  const known = new Set(sources.flatMap(({ before }) => namesIn(before, patterns)));
  return [...new Set(sources.flatMap(({ after }) => namesIn(after, patterns)))].filter(
    (name) => !known.has(name),
  );
}

export function isMigration(file: ClassifiedFile): boolean {
  return file.product && MIGRATION.test(file.path);
}

const DATABASE =
  /migrat|schema|\bsql\b|\bdb\b|database|entit(?:y|ies)|\bmodels?\b|(?:create|alter|drop)[ _]?table/i;
const ENVIRONMENT = /env|config|settings|@Value\b/i;

/** Every file that may matter was read, and neither its path nor its text has the sign. */
function lacks(
  sign: RegExp,
  files: readonly ClassifiedFile[],
  sources: readonly Source[],
): boolean {
  return files.every(({ path, product, docs }) => {
    if (docs || isLockfile(path)) return true;
    if (sign.test(path)) return false;
    if (!product || manifestAt(path)) return true;
    const source = sources.find(({ file }) => file.path === path);
    return source !== undefined && !sign.test(source.before) && !sign.test(source.after);
  });
}

/** These run on a developer's machine or in CI, so what they read is no part of a deployment. */
const TOOLING = named(`
  .*/ scripts/ script/ tools/ hack/ xtask/ buildSrc/ build-logic/ build.rs setup.py noxfile.py
  *.gradle.kts vitest*.config.* jest*.config.* playwright*.config.* karma.conf.* eslint.config.*`);

export function rolloutOf(files: readonly ClassifiedFile[], sources: readonly Source[]): Rollout {
  const deployed = sources.filter(({ file }) => !TOOLING.test(file.path));
  return {
    migrations: files.filter(isMigration),
    variables: newNames(deployed, VARIABLE).filter(
      (name) => !AMBIENT.has(name) && !AMBIENT_PREFIX.test(name),
    ),
    flags: newNames(deployed, FLAG),
    leavesDatabase: lacks(DATABASE, files, sources),
    leavesEnvironment: lacks(ENVIRONMENT, files, sources),
  };
}
