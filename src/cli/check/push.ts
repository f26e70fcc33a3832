import { inClone, unpushedCommits } from '../../change/in-clone.js';
import { type Checkout, findBase, type Revision } from '../../change/local-checkout.js';
import { NO_CHANGE } from '../../change/no-change.js';
import { commitsOf } from '../../change/push/new-commits.js';
import { type Piece, piecesOfPush } from '../../change/push/pieces.js';
import { branchOfPushed, type PushedRef } from '../../change/push/refs.js';
import type { Config } from '../../config/config.js';
import { isTrunk } from '../../conventions/branch/trunks.js';
import type { LeftOut } from '../../core/report.js';
import { once } from '../../support/once.js';
import type { Invocation } from '../command.js';
import { checkoutOf, contextOf } from '../local.js';
import { localConfig } from '../local-config.js';
import type { Subject, Target } from './judge.js';
import { uncommittedWork } from './left-out.js';
import { readPush } from './pushed-refs.js';

interface Setting {
  readonly invocation: Invocation;
  readonly checkout: Checkout;
  readonly config: Config;
  readonly base?: Revision;
}

const EXEMPTS: Readonly<Record<Piece['kind'], Target['exempts']>> = {
  proposal: undefined,
  trunk: (group) =>
    ['title', 'branch'].includes(group) ? 'No pull request comes of this push.' : undefined,
  // The names and old faults of a tag or a whole history are not this push's doing.
  history: (group) => (group === 'secrets' ? undefined : 'These commits are no pull request.'),
};

function shortName({ name }: PushedRef): string {
  return name.replace(/^refs\/(?:heads|tags)\//, '');
}

async function targetOf(
  { kind, change }: Piece,
  ref: PushedRef,
  head: string,
  { invocation, checkout, config, base }: Setting,
): Promise<Target> {
  const known = inClone(change, checkout.git, { pushed: ref.from ? [ref.from] : [] });
  const [first, second] = change.commits;
  const ownHead = { name: shortName(ref) || undefined, branch: branchOfPushed(ref) };
  const context = await contextOf(invocation, checkout, known, {
    // As with --head, the work tree's config has no say on what is not checked out.
    diskConfig: head === checkout.head || change.base === '' ? config : undefined,
    base: change.base === base?.sha ? base : undefined,
    head: change.head === head ? ownHead : undefined,
    title: kind === 'proposal' ? undefined : (!second && first?.subject) || '',
    // A first push has no base whose allow-lists could count.
    purpose: change.base === '' ? 'hook' : 'push',
  });
  return { context, exempts: EXEMPTS[kind] };
}

/** What a push sends, whatever is checked out. */
export async function pushSubject(invocation: Invocation): Promise<Subject> {
  const [checkout, config] = await Promise.all([checkoutOf(invocation), localConfig(invocation)]);
  const { git } = checkout;
  const [{ refs, unnamed }, base] = await Promise.all([
    readPush(git, invocation.has('push')),
    findBase(git, invocation.value('base') ?? config.ship['integration-branch']),
  ]);
  // Branches first, since a tag gets fewer checks.
  const written = refs
    .filter(({ to }) => to)
    .sort((a, b) => Number(!branchOfPushed(a)) - Number(!branchOfPushed(b)));
  const heads = await commitsOf(
    git,
    written.flatMap(({ to }) => to ?? []),
  );
  // One walk spares a process for each of hundreds of old tags.
  const unpushed = once(() =>
    unpushedCommits(
      git,
      heads.flatMap((head) => head ?? []),
    ),
  );
  const targets: Target[] = [];
  const seen: string[] = [];
  const idle: string[] = [];
  const roles = { base, seen, isTrunk: (name: string) => isTrunk(name, config, base?.branch) };
  for (const [index, ref] of written.entries()) {
    const head = heads[index];
    if (!head) continue;
    const isOld = ref.name.startsWith('refs/tags/') && !(await unpushed()).has(head);
    const pieces = isOld ? [] : await piecesOfPush(git, ref, head, roles);
    if (pieces.length > 0) seen.push(head);
    else idle.push(shortName(ref));
    for (const piece of pieces) {
      targets.push(await targetOf(piece, ref, head, { invocation, checkout, config, base }));
    }
  }
  const leftOut: LeftOut[] = [
    { kind: 'deleted', names: refs.filter(({ to }) => !to).map(shortName) },
    { kind: 'no-new-commits', names: idle },
    { kind: 'not-a-commit', names: written.filter((_, at) => !heads[at]).map(shortName) },
    { kind: 'unnamed', names: unnamed },
    ...(checkout.head && seen.includes(checkout.head) ? await uncommittedWork(checkout) : []),
  ];
  if (targets.length > 0) return { targets, leftOut };
  const context = await contextOf(invocation, checkout, NO_CHANGE, { diskConfig: config });
  const why =
    refs.length > 0
      ? 'Every commit of the push is on a remote already.'
      : 'Standard input names no ref.';
  return { targets: [{ context, exempts: () => why }], leftOut };
}
