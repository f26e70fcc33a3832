import { Git } from '../../src/change/git.js';
import { gitTree } from '../../src/change/git-tree.js';
import { readChange } from '../../src/change/read.js';
import { loadConfig } from '../../src/config/load.js';
import type { Context, Proposal } from '../../src/core/context.js';
import type { Lookups } from '../../src/core/forge.js';
import { createRedactor } from '../../src/groups/secrets/redactor.js';
import type { Repo } from './repo.js';

export interface ContextOptions {
  base?: string;
  /** Inline YAML, laid over the base's config. */
  settings?: string;
  proposal?: Partial<Proposal>;
  forge?: Partial<Lookups>;
}

/** The context of a pull request from the repository's HEAD into `base`. */
export async function contextOf(repo: Repo, options: ContextOptions = {}): Promise<Context> {
  const { base = 'main', settings, proposal, forge } = options;
  const git = new Git(repo.path);
  const change = await readChange(git, { base: repo.sha(base), head: repo.sha() });
  const trusted = gitTree(git, change.base);
  return {
    config: await loadConfig(trusted, { inline: settings }),
    change,
    trusted,
    proposal: {
      title: 'feat: add a sample',
      body: '',
      branch: repo.git('branch', '--show-current') || undefined,
      baseBranch: base,
      defaultBranch: 'main',
      fork: false,
      draft: false,
      labels: [],
      ...proposal,
    },
    workspace: { usable: true, root: repo.path, directory: '.' },
    redactor: createRedactor(),
    repository: { owner: 'acme', name: 'shop', url: 'https://github.example/acme/shop' },
    forge: forge as Lookups | undefined,
    progress: () => undefined,
  };
}
