// The public names that show only in what a run prints.
import { cli } from '../../support/cli.js';
import { madeUpToken } from '../../support/credentials.js';
import { Repo } from '../../support/repo.js';
import { cloned, featureRepo } from '../../support/ship.js';

/** Every field of a document with its type, such as `findings[].line: number`. */
export function fieldsOf(value: unknown, path = ''): string[] {
  if (value === null || typeof value !== 'object')
    return [`${path}: ${value === null ? 'null' : typeof value}`];
  if (Array.isArray(value)) {
    return [...new Set([`${path}: list`, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))])];
  }
  return Object.entries(value).flatMap(([key, inner]) =>
    fieldsOf(inner, path ? `${path}.${key}` : key),
  );
}

async function json(repo: Repo, ...args: string[]) {
  return JSON.parse((await cli(args, { cwd: repo.path })).stdout);
}

/** Its report has every optional field, and a check of each status. */
export function leakyRepo(): Repo {
  const repo = featureRepo({ '.github/pr-ship.yml': 'commands: { lint: "true" }\n' });
  repo.commit('feat: add a client', { 'src/client.js': `connect('${madeUpToken()}');\n` });
  return repo;
}

const SEMANTIC_WORKFLOW = `on: pull_request_target
jobs:
  title:
    runs-on: ubuntu-latest
    steps:
      - uses: amannn/action-semantic-pull-request@v5
        with:
          requireScope: true
          validateSingleCommit: true
          scopes: \${{ vars.SCOPES }}
`;

/** Nothing of it is lost, so its step can go. */
const LABELER_WORKFLOW = `on: pull_request
jobs:
  labels:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/labeler@v5
`;

async function opened() {
  const { repo, open } = await cloned(featureRepo());
  repo.write({ 'notes.txt': 'Not committed.\n' });
  return JSON.parse((await open(['--yes', '--format', 'json'])).stdout);
}

export const DOCUMENTS = {
  check: () => json(leakyRepo(), 'check', '--title', 'feat: add export.', '--format', 'json'),
  'check as SARIF': () => json(leakyRepo(), 'check', '--format', 'sarif'),
  title: () => json(Repo.create(), 'title', 'feat: add export.', '--format', 'json'),
  branch: () => json(Repo.create(), 'branch', 'add-export', '--format', 'json'),
  describe: () => json(featureRepo(), 'describe', '--format', 'json'),
  stack: () => json(leakyRepo(), 'stack', '--format', 'json'),
  init: () =>
    json(
      Repo.create({
        '.github/workflows/title.yml': SEMANTIC_WORKFLOW,
        '.github/workflows/labels.yml': LABELER_WORKFLOW,
      }),
      'init',
      '--format',
      'json',
    ),
  open: opened,
};
