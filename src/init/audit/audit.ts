import type { Git } from '../../change/git.js';
import type { Tree } from '../../change/tree.js';
import type { ConfigSource } from '../../config/load.js';
import type { Finding } from '../../core/finding.js';
import { screenAll } from '../../core/redactor.js';
import type { RuleId } from '../../core/rule.js';
import { readWorkflows } from '../../project/workflows.js';
import { UserError } from '../../support/errors.js';
import { groupBy } from '../../support/group-by.js';
import { shortSha } from '../../support/words.js';
import { planConfig } from '../config-file.js';
import type { Choice } from '../fit/fit.js';
import { type Merged, readHistory, type Trunk, withKnownTitles } from '../history.js';
import { migrate } from '../migrate.js';
import { type Replayed, type Rules, replay } from './replay.js';

export interface Audit {
  /** Newest first. */
  readonly changes: readonly Replayed[];
  /** How many changes each rule blocks or warns of, the worst first. */
  readonly rules: readonly RuleCount[];
  readonly fit: {
    /** The YAML that `init` writes, or that to add to the config. Empty if none is needed. */
    readonly config: string;
    readonly choices: readonly Choice[];
    /** How many of the changes would be blocked with it. */
    readonly blocked: number;
  };
  readonly notes: readonly string[];
}

interface RuleCount {
  readonly rule: RuleId;
  readonly blocked: number;
  readonly warned: number;
}

interface Request extends Pick<Rules, 'config' | 'trusted' | 'redactor'> {
  /** Where `config` came from. */
  readonly configFile: { readonly tree: Pick<Tree, 'read'>; readonly source: ConfigSource };
  readonly trunk: Trunk;
  readonly last: number;
  readonly progress: (done: number, total: number) => void;
}

const SHALLOW = 'This clone is shallow. For more history, run git fetch --unshallow.';

const isError = ({ severity }: Finding): boolean => severity === 'error';

function countByRule(changes: readonly Replayed[]): RuleCount[] {
  const all = changes.flatMap(({ commit, findings }) =>
    findings
      .filter(({ severity }) => severity !== 'notice')
      .map((finding) => ({ commit, finding })),
  );
  const changesIn = (some: typeof all): number => new Set(some.map(({ commit }) => commit)).size;
  return [...groupBy(all, ({ finding }) => finding.rule)]
    .map(([rule, own]) => {
      const blocked = changesIn(own.filter(({ finding }) => isError(finding)));
      return { rule, blocked, warned: changesIn(own) - blocked };
    })
    .sort((a, b) => b.blocked - a.blocked || b.warned - a.warned);
}

/** A partial clone would fetch the files that it lacks, one change at a time. */
async function requireFiles(git: Git, history: readonly Merged[]): Promise<void> {
  const remote = await git.maybe(['config', '--get-regexp', '^remote\\..*\\.promisor$', 'true']);
  if (remote === undefined) return;
  const range = [history[0]?.commit ?? '', `^${history.at(-1)?.base}`];
  const objects = await git.text(['rev-list', '--objects', '--quiet', '--missing=print', ...range]);
  if (objects === '') return;
  throw new UserError(
    'This is a partial clone that lacks old files, and an audit fetches nothing.',
    'Get them with git fetch --refetch --no-filter, or audit a full clone.',
  );
}

/** Replays the last changes of a trunk through the built-in checks. It fetches and writes nothing. */
export async function audit(git: Git, request: Request): Promise<Audit> {
  const { trunk, last, config, trusted, redactor, progress } = request;
  const isShallow = (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
  const history = withKnownTitles(await readHistory(git, trunk.sha, last));
  if (history.length === 0) {
    throw new UserError(
      'There is no merged change to replay.',
      isShallow ? SHALLOW : 'Name a branch that has some history with --base.',
    );
  }
  await requireFiles(git, history);
  const migration = await migrate(trusted, (await readWorkflows(trusted)).steps);
  const plan = await planConfig(git, { ...request.configFile, migration, trunk });
  const { text, fitted, choices, notes } = plan;
  const rules = { config, fitted, trusted, redactor, trunk: trunk.branch };
  const replays: Awaited<ReturnType<typeof replay>>[] = [];
  const unread: string[] = [];
  for (const [done, merged] of history.entries()) {
    progress(done, history.length);
    try {
      replays.push(await replay(git, merged, rules));
    } catch (error) {
      // One change whose objects are missing must not hide the others.
      if (!(error instanceof UserError)) throw error;
      unread.push(
        `${shortSha(merged.commit)} is left out, since it could not be read: ${error.message}`,
      );
    }
  }
  progress(history.length, history.length);
  // A later change may be the one that shows a text of an earlier one to be a secret.
  const changes = replays.map(({ change }) => screenAll(change, redactor));
  const blocked = replays.filter(({ blocksFitted }) => blocksFitted).length;
  return {
    changes,
    rules: countByRule(changes),
    fit: { config: text, choices, blocked },
    notes: [...unread, ...(isShallow && history.length < last ? [SHALLOW] : notes)],
  };
}
