import { text } from 'node:stream/consumers';
import type { Git } from '../../change/git.js';
import { pushArguments } from '../../change/push/command-line.js';
import {
  isToldOfPush,
  type PushedRef,
  refOfPreCommit,
  refsInInput,
} from '../../change/push/refs.js';
import { refsInArguments } from '../../change/push/refspecs.js';
import { UserError } from '../../support/errors.js';
import { piecesOf } from '../../support/text.js';

interface Push {
  readonly refs: readonly PushedRef[];
  /** Refs with unpushed commits, where it cannot be told whether they are pushed too. */
  readonly unnamed: readonly string[];
}

async function underPreCommit(git: Git): Promise<Push> {
  const first = refOfPreCommit(process.env);
  // `pre-commit run --from-ref --to-ref` names a commit, but pushes nothing.
  if (!process.env.PRE_COMMIT_REMOTE_NAME) return { refs: [first], unnamed: [] };
  const args = await pushArguments();
  if (!args) {
    const others = ['--branches', '--tags', '--not', '--remotes', first.to ?? 'HEAD', '--'];
    const sources = await git.maybe(['log', '--no-show-signature', '--format=%S', ...others]);
    return { refs: [first], unnamed: [...new Set(piecesOf(sources ?? '', '\n'))] };
  }
  const implied = (await refsInArguments(git, args))
    .filter(({ name }) => name !== first.name)
    .map((ref): PushedRef => ({ ...ref, isNew: first.isNew, mayBeCurrent: true }));
  return { refs: [first, ...implied], unnamed: [] };
}

/** What is being pushed. Standard input is read only when `--push` asks for it. */
export async function readPush(git: Git, fromInput: boolean): Promise<Push> {
  const input = fromInput && !process.stdin.isTTY ? await text(process.stdin) : '';
  if (input.trim() !== '') return { refs: refsInInput(input), unnamed: [] };
  if (isToldOfPush(process.env)) return underPreCommit(git);
  // Either everything is up to date, or the list did not get this far.
  const args = await pushArguments();
  if (!args && process.stdin.isTTY) {
    throw new UserError(
      '--push reads the refs that git gives a pre-push hook, but standard input is a terminal.',
      'Use it in that hook; under lefthook, set `use_stdin: true`. To check a branch by hand, leave it out.',
    );
  }
  const named = args ? await refsInArguments(git, args, ['HEAD']) : [];
  return { refs: named.map((ref) => ({ ...ref, isNew: false, mayBeCurrent: true })), unnamed: [] };
}
