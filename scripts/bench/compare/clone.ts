import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Repo, tempFolder } from '../../../__tests__/support/repo.js';
import type { Repository } from './assignment.js';
import { NOWHERE } from './environment.js';
import type { PullRequest } from './pull-requests.js';

/** An author's clone that is set back to each change in turn. It copies no object. */
export class Clone extends Repo {
  readonly repository: Repository;
  readonly defaultBranch: string;
  private readonly objects: string;

  constructor(repository: Repository) {
    super(tempFolder('clone'));
    const source = new Repo(repository.path);
    this.repository = repository;
    this.defaultBranch = source.git('branch', '--show-current') || 'main';
    this.objects = source.git('rev-parse', '--path-format=absolute', '--git-path', 'objects');
    this.git('init', '--quiet', `--initial-branch=${this.defaultBranch}`);
    this.lendObjects(join(this.path, '.git'));
    this.git('remote', 'add', 'origin', `${NOWHERE}/${repository.owner}/${repository.name}`);
    this.git('symbolic-ref', 'refs/remotes/origin/HEAD', this.upstream);
  }

  /** Lets another repository read the source's objects, which spares it a fetch of the history. */
  lendObjects(gitFolder: string): void {
    writeFileSync(join(gitFolder, 'objects/info/alternates'), this.objects);
  }

  /** Leaves two branches: the default one at the base, and the pull request's, checked out. */
  showPull({ base, head, branch }: PullRequest): void {
    this.reset(base, head);
    // A pull request from a fork may come from a branch with the default one's name.
    const taken = branch.split('/')[0] === this.defaultBranch;
    this.branch(taken ? `fork-${branch}` : branch);
  }

  /** Leaves only the default branch, checked out at this commit. */
  showDefaultBranch(commit: string): void {
    this.reset(commit, commit);
    this.checkout(this.defaultBranch);
  }

  /** Takes back whatever a run wrote. */
  restore(): void {
    this.git('reset', '--quiet', '--hard');
    this.git('clean', '--quiet', '--force', '-dx');
  }

  private get upstream(): string {
    return `refs/remotes/origin/${this.defaultBranch}`;
  }

  private reset(base: string, head: string): void {
    this.git('checkout', '--quiet', '--force', '--detach', head);
    const branches = this.git('for-each-ref', '--format=%(refname)', 'refs/heads');
    for (const ref of branches.split('\n').filter(Boolean)) this.git('update-ref', '-d', ref);
    this.git('update-ref', `refs/heads/${this.defaultBranch}`, base);
    this.git('update-ref', this.upstream, base);
  }
}
