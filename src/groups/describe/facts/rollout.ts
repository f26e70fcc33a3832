import type { ChangedFile } from '../../../change/change.js';
import type { Source } from './code/sources.js';
import { isProduct } from './files.js';

/** What someone may have to do or set before the change works. */
export interface Rollout {
  readonly migrations: readonly ChangedFile[];
  readonly variables: readonly string[];
  readonly flags: readonly string[];
}

const MIGRATION =
  /(?:^|\/)(?:migrations?|migrate|alembic\/versions|db\/changelog|drizzle)\/(?:[^/]+\/)*?(?:[^/]*\.sql|(?:v|version)?\d[^/]*|[\da-f]{12}_[^/]*)$/i;

const VARIABLE = [
  /\b(?:process|import\.meta|Bun)\.env\.([A-Z][A-Z\d_]+)\b(?! ?=[^=])/g,
  /(?:\bprocess\.env|\benviron|\bENV|\$_ENV)\[["']([A-Z][A-Z\d_]+)["']\](?! ?=[^=])/g,
  /\b(?:[gG]et[eE]nv|LookupEnv|environ\.get|ENV\.fetch|env\.get|env::var(?:_os)?|(?:option_)?env!?|GetEnvironmentVariable|(?:get|fetch)_env!?)\(\s*["']([A-Z][A-Z\d_]+)["']/g,
];
/** Set by the system or the toolchain, not by whoever deploys. */
const AMBIENT =
  /^(?:NODE_ENV|CI|HOME|PATH|PWD|USER|SHELL|TERM|LANG|TMPDIR|DEV|PROD|MODE|SSR|OUT_DIR|(?:CARGO|GITHUB|RUNNER|XDG)_(?!TOKEN).*)$/;

const FLAG = [
  /\b(?:is_?feature_?(?:flag_?)?(?:enabled|on)|feature_?enabled\??|use_?(?:feature_?)?flag(?:Enabled)?|useFeature(?:IsOn)?|get_?feature_?flag|(?:bool|string|json)_?variation|check_?gate|(?:flag|switch)_is_active)\(\s*(?:request, )?["':]([\w.:-]+)/gi,
  /\b(?:flipper|unleash|features?|(?:feature_?)?flags?|ld_?client|growthbook)(?:\.|::|->)(?:is_?(?:enabled|on|active)|enabled\??|active|variation|getBooleanValue)\(\s*["':]([\w.:-]+)/gi,
];

function namesIn(text: string, patterns: readonly RegExp[]): string[] {
  const code = text.replace(/^[ \t]*(?:\/\/|#|\*).*/gm, '');
  return patterns.flatMap((pattern) => [...code.matchAll(pattern)].map((match) => match[1] ?? ''));
}

/** Names that the changed files use now and none of them used before. */
function newNames(sources: readonly Source[], patterns: readonly RegExp[]): string[] {
  const known = new Set(sources.flatMap(({ before }) => namesIn(before, patterns)));
  return [...new Set(sources.flatMap(({ after }) => namesIn(after, patterns)))].filter(
    (name) => !known.has(name),
  );
}

export function isMigration(file: ChangedFile): boolean {
  return isProduct(file) && MIGRATION.test(file.path);
}

export function rolloutOf(files: readonly ChangedFile[], sources: readonly Source[]): Rollout {
  return {
    migrations: files.filter(isMigration),
    variables: newNames(sources, VARIABLE).filter((name) => !AMBIENT.test(name)),
    flags: newNames(sources, FLAG),
  };
}
