import type { Violation } from '../../../core/finding.js';
import { explain, UserError } from '../../../support/errors.js';
import type { Policy, ScanContext } from '../allow/policy.js';
import type { ForbiddenFile } from '../files.js';
import type { Place } from '../occurrence.js';
import { lineAfter, lineBefore, type Match, mergeSpans } from '../scan/match.js';
import type { Allowlist, GitleaksConfig } from './config.js';
import { type CustomMatch, findCustom } from './custom-rules.js';
import { withIgnoreFile } from './ignore-file.js';
import { gitleaksIdsOf, isDefaultRule, isDisabled } from './rule-ids.js';

const CONFIG_FILES = ['.betterleaks.toml', '.gitleaks.toml', 'gitleaks.toml'];
const IGNORE_FILES = ['.betterleaksignore', '.gitleaksignore'];
/** Stands in for the name and operator that gitleaks' generic rule counts as part of its match. */
const MATCH_LEAD = 60;

/** The texts that `regexTarget` chooses from. */
interface Targets {
  readonly secret: string;
  readonly match: string;
  readonly line: string;
}

/** Whether the list excuses a secret; without `targets`, whether it excuses the whole place. */
function excuses(list: Allowlist, { path, commit }: Place, targets?: Targets): boolean {
  const target = targets?.[list.regexTarget as keyof Targets] ?? targets?.secret;
  const secret = targets?.secret.toLowerCase();
  const tests = [
    list.commits.map((sha) => sha === commit),
    list.paths.map((pattern) => path !== undefined && pattern.test(path)),
    list.regexes.map((pattern) => target !== undefined && pattern.test(target)),
    list.stopwords.map((word) => secret?.includes(word) === true),
  ]
    .filter((results) => results.length > 0)
    .map((results) => results.includes(true));
  return tests.includes(true) && !(list.all && tests.includes(false));
}

function withConfig(own: Policy, config: GitleaksConfig, file: string): Policy {
  const { rules, allowlists, disabled } = config;
  const listsFor = (ids: readonly string[]): GitleaksConfig['allowlists'] =>
    allowlists.filter(
      (list) => list.rules.length === 0 || list.rules.some((id) => ids.includes(id)),
    );

  function isExcused(text: string, place: Place, match: Match | CustomMatch): boolean {
    if (match.kind !== 'custom' && isDisabled(match, disabled)) return true;
    const written = text.slice(match.start, match.end);
    const line = lineBefore(text, match.start) + written + lineAfter(text, match.end);
    const lead =
      match.kind === 'generic' ? lineBefore(text, match.start, MATCH_LEAD).trimStart() : '';
    const targets = {
      secret: match.value,
      match: 'whole' in match ? match.whole : lead + written,
      line,
    };
    return listsFor(gitleaksIdsOf(match)).some((list) => excuses(list, place, targets));
  }

  function forbiddenByRule(path: string): ForbiddenFile | undefined {
    const place = { in: 'file', path, commit: '' } as const;
    const id = rules.find(
      (rule) =>
        !rule.regex &&
        !isDefaultRule(rule.id) &&
        rule.path?.test(path) &&
        !listsFor([rule.id]).some((list) => excuses(list, place)),
    )?.id;
    return id
      ? { id, name: `File that the gitleaks rule ${id} forbids`, grade: () => 'certain' }
      : undefined;
  }

  return {
    ...own,
    skips: (path, commit) =>
      own.skips(path, commit) ||
      listsFor([]).some((list) => excuses(list, { in: 'file', path, commit })),
    scan(text, place) {
      const open = (match: Match): boolean => !isExcused(text, place, match);
      const builtIn = own.scan(text, place).filter(open);
      // The config spells out what its own rules match.
      const custom = place.path === file ? [] : findCustom(rules, text, place.path);
      const extra = mergeSpans(...custom.map((matches) => matches.filter(open))).map(
        ({ whole, ...match }) => match,
      );
      const sure = (match: Match): boolean => match.confidence === 'certain';
      return mergeSpans(builtIn.filter(sure), extra.filter(sure), builtIn, extra);
    },
    forbids: (path) => forbiddenByRule(path) ?? own.forbids(path),
  };
}

async function readConfig(
  own: Policy,
  { trusted, change }: ScanContext,
  file: string,
): Promise<Policy> {
  const { readGitleaksConfig } = await import('./config.js');
  try {
    return withConfig(own, await readGitleaksConfig(trusted, file), file);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { message, fix } = explain(error);
    // The pull request that mends the file must be able to pass.
    const mending = change.files.some(({ path }) => path === file || message.includes(path));
    const problem: Violation = {
      rule: 'run/config',
      message: `${message} Its rules and allow-lists were not applied.`,
      fix,
      path: file,
      atMost: mending ? 'warning' : undefined,
    };
    return { ...own, problems: [problem] };
  }
}

/** Lays the repository's gitleaks files over a policy. `names` are the files at its root. */
export async function withGitleaks(
  own: Policy,
  context: ScanContext,
  names: readonly string[],
): Promise<Policy> {
  const configFile = CONFIG_FILES.find((name) => names.includes(name));
  const ignoreFile = IGNORE_FILES.find((name) => names.includes(name));
  const policy = configFile ? await readConfig(own, context, configFile) : own;
  if (!ignoreFile) return policy;
  return withIgnoreFile(policy, ignoreFile, (await context.trusted.read(ignoreFile)) ?? '');
}
