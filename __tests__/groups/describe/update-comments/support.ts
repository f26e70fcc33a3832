import { History } from '../../../../src/change/fetch/history.js';
import { planOf } from '../../../../src/core/plan.js';
import { planUpdate } from '../../../../src/groups/describe/updates/plan.js';
import { createRedactor } from '../../../../src/groups/secrets/redactor.js';
import { connected } from '../../../forges/github/connected.js';
import { standIn } from '../../../stand-in/stand-in.js';
import type { Grant } from '../../../stand-in/tokens.js';
import { type Files, Repo, tempFolder } from '../../../support/repo.js';

/** Twenty numbered lines, with some replaced. */
export function cart(lines: Record<number, string> = {}): string {
  return Array.from({ length: 20 }, (_, at) => `${lines[at + 1] ?? `line ${at + 1}`}\n`).join('');
}

/** A branch that changes the second line of `cart.js`, and adds `coupons.js`. */
export function coupons(): Repo {
  const repo = Repo.create({ 'cart.js': cart(), 'README.md': '# Shop\n' }).branch('feat/coupons');
  repo.commit('feat: add coupons', { 'cart.js': cart({ 2: 'coupon' }), 'coupons.js': 'ten\n' });
  return repo;
}

export function onMain(repo: Repo, files: Files): void {
  repo.checkout('main').commit('chore: move on', files);
  repo.checkout('-');
}

export function amend(repo: Repo, files: Files): void {
  repo.write(files).git('add', '--all');
  repo.git('commit', '--quiet', '--amend', '--no-edit');
}

/** Merges `main`, and resolves whatever conflicts with these files. */
export function resolve(repo: Repo, files: Files): void {
  try {
    repo.git('merge', '--quiet', 'main');
  } catch {
    repo.commit('Merge main', files);
    return;
  }
  throw new Error('The merge had no conflict.');
}

/** An open pull request that nobody has reviewed, and pr-ship's runs on it, without a checkout. */
export async function proposed(repo = coupons(), base = 'main') {
  const github = await standIn(repo);
  const pull = github.openPull({ title: 'feat: add coupons', base });

  /** Pushes and plans. The writes are made by the function that it gives. */
  async function plan(grant: Partial<Grant> = {}) {
    github.push();
    const forge = connected(github, grant);
    const live = await forge.pull(pull.number);
    const server = { url: github.serverUrl, repository: github.fullName, token: github.token() };
    const history = new History(server, undefined, tempFolder('history'));
    const versionAt = (head: string) => history.fetch({ head, branch: live.base.ref });
    const { comment, violations } = await planUpdate({
      change: (await versionAt(live.head.sha)).change,
      proposal: live,
      repository: { owner: 'acme', name: 'shop', url: 'https://github.example/acme/shop' },
      redactor: createRedactor(),
      forge,
      versionAt,
    });
    return async (dryRun = false) => {
      const applied = await forge.apply(live, planOf([{ plan: { comment } }]), { dryRun });
      return { ...applied, violations: [...violations, ...applied.violations] };
    };
  }

  const run = async (grant: Partial<Grant> = {}) => (await plan(grant))();

  /** Runs, and gives the lines of the last comment that list files. */
  async function filesTold(): Promise<string[]> {
    const { violations } = await run();
    if (violations.length > 0) throw new Error(violations[0]?.message);
    return pull.comments.at(-1)?.body.match(/(?<=^- )`.*/gm) ?? [];
  }

  return { repo, github, pull, plan, run, filesTold };
}

export async function reviewed(...args: Parameters<typeof proposed>) {
  const scene = await proposed(...args);
  return { ...scene, review: scene.github.review(scene.pull) };
}
