import { DEFAULT_CONFIG_PATH } from '../config/load.js';
import type { Supplied } from '../core/supplied.js';
import { selectGroups } from '../gate/groups.js';
import { issueNumbers, type Request } from '../ship/request.js';
import { UserError } from '../support/errors.js';
import { piecesOf } from '../support/text.js';
import { clip } from '../support/words.js';

/** The action's inputs, validated. An empty input has its default, or is absent. */
export interface Inputs extends Request {
  readonly token: string;
  /** Present when the user named a file other than the default. */
  readonly config?: string;
  readonly settings?: string;
  /** YAML or JSON, not yet read. */
  readonly parts?: string;
  readonly workingDirectory: string;
  readonly dryRun: boolean;
  readonly branch?: string;
  /** The commit on which an earlier job has passed the commands. */
  readonly commandsPassed?: string;
}

/** Names hold no spaces, so people may separate them with those too. Labels may hold spaces. */
const BETWEEN_NAMES = /[\s,]+/;
const BETWEEN_LABELS = /[\r\n,]+/;

/** Reads the runner's variables itself, so that git can start before @actions/core has loaded. */
export function readInputs(env: NodeJS.ProcessEnv): Inputs {
  const text = (name: string): string | undefined =>
    env[`INPUT_${name.toUpperCase()}`]?.trim() || undefined;
  const list = (name: string, between = BETWEEN_NAMES): string[] => split(text(name), between);
  const logins = (name: string): string[] => list(name).map((login) => login.replace(/^@/, ''));
  const flag = (name: string): boolean | undefined => toFlag(name, text(name));

  const config = text('config')?.replace(/^\.\//, '');
  return {
    token: requireToken(text('token') ?? env.GITHUB_TOKEN?.trim()),
    config: config === DEFAULT_CONFIG_PATH ? undefined : config,
    // Trimming would take the indentation off the first line alone.
    settings: text('settings') && env.INPUT_SETTINGS,
    parts: text('parts') && env.INPUT_PARTS,
    groups: requireGroups(list('only'), list('skip')),
    workingDirectory: text('working-directory') ?? '.',
    dryRun: flag('dry-run') ?? false,
    branch: text('branch'),
    commandsPassed: text('commands-passed'),
    base: text('base'),
    title: text('title'),
    why: text('why'),
    issues: issueNumbers(list('issues'), 'the issues input'),
    draft: flag('draft') ?? true,
    reviewers: logins('reviewers'),
    assignees: logins('assignees'),
    labels: list('labels', BETWEEN_LABELS),
  };
}

/** What the `parts` input holds. Only an event that writes a body reads it. */
export async function suppliedBy({ parts }: Inputs): Promise<Supplied | undefined> {
  if (parts === undefined) return undefined;
  const { readSupplied } = await import('../ship/supplied.js');
  return readSupplied({ parts: { text: parts, origin: 'the parts input' } });
}

function split(value: string | undefined, between: RegExp): string[] {
  return [...new Set(piecesOf(value ?? '', between))];
}

function requireToken(token: string | undefined): string {
  if (token && !/\s/.test(token)) return token;
  throw new UserError(
    token
      ? 'The token input holds white space, so it is not a token.'
      : 'The token input is empty.',
    "Leave it out to use the workflow's token. Forks and Dependabot get no secrets, so for a token of your own write: ${{ secrets.NAME || github.token }}",
  );
}

function requireGroups(only: readonly string[], skip: readonly string[]): Inputs['groups'] {
  const groups = selectGroups(only, skip);
  if (groups.size > 0) return groups;
  throw new UserError(
    'The only and skip inputs leave no group to run.',
    'Take a group out of skip, or add one to only.',
  );
}

function toFlag(name: string, value: string | undefined): boolean | undefined {
  if (value === undefined) return undefined;
  if (/^(?:true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  throw new UserError(
    `The ${name} input is "${clip(value, 60)}", which is neither true nor false.`,
    `Set ${name} to true or false, or leave it empty for its default.`,
  );
}
