// `title --file`: a commit message, before the commit is made.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Git } from '../change/git.js';
import { ofMessage } from '../change/no-change.js';
import type { Config } from '../config/config.js';
import {
  type CleanupSettings,
  cleanMessage,
  isWrittenByGit,
  subjectLines,
} from '../conventions/commits/cleanup.js';
import { isListed } from '../conventions/name-lists.js';
import type { Violation } from '../core/finding.js';
import { runGate } from '../gate/gate.js';
import { selectGroups } from '../gate/groups.js';
import { title } from '../groups/title/index.js';
import { decodeText } from '../support/decode.js';
import { messageOf, UserError } from '../support/errors.js';
import type { Verdict } from './check-names.js';
import type { Invocation } from './command.js';
import { contextOf } from './local.js';
import { localConfig, projectRoot } from './local-config.js';

const WRAPPED = 'Git takes all up to the first blank line for the subject.';

/** None outside a repository. */
async function gitPaths(git: Git, ...names: string[]): Promise<string[]> {
  const paths = await git.maybe(['rev-parse', ...names.flatMap((name) => ['--git-path', name])]);
  return paths?.split('\n').map((path) => resolve(git.directory, path)) ?? [];
}

/** A top-level `files` or `exclude` in pre-commit's config can keep the path from its hooks. */
async function messageInHand(git: Git): Promise<string | undefined> {
  if (!process.env.PRE_COMMIT) return undefined;
  const paths = await gitPaths(git, 'COMMIT_EDITMSG', 'MERGE_MSG');
  return paths.filter(existsSync).sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
}

async function readMessage(cwd: string, file: string | undefined): Promise<string> {
  const fix = 'Give --file the path of a commit message, or - with the message on standard input.';
  if (!file) throw new UserError('--file names no file.', fix);
  if (file === '-' && process.stdin.isTTY)
    throw new UserError('Standard input is a terminal.', fix);
  try {
    return decodeText(
      file === '-' ? await buffer(process.stdin) : readFileSync(resolve(cwd, file)),
    );
  } catch (cause) {
    throw new UserError(`The commit message could not be read: ${messageOf(cause)}`, fix, {
      cause,
    });
  }
}

async function cleanupSettings(git: Git): Promise<CleanupSettings> {
  const keys = String.raw`^(commit\.cleanup|core\.comment(char|string))$`;
  const entries = ((await git.maybe(['config', '-z', '--get-regexp', keys])) ?? '').split('\0');
  const last = (section: string): string | undefined =>
    entries.findLast((entry) => entry.startsWith(section))?.split('\n')[1];
  // This is how git tells a hook that it opened no editor.
  const { GIT_EDITOR, GIT_INDEX_FILE } = process.env;
  const edited = !(GIT_EDITOR === ':' && GIT_INDEX_FILE);
  return { mode: last('commit.'), comment: last('core.'), edited };
}

/** Why the subject is not held to the title rules, if it is not. */
function whyExempt(subject: string, merging: boolean, config: Config): string | undefined {
  if (merging) return 'It is a merge.';
  if (isWrittenByGit(subject)) return 'Git wrote this subject.';
  const isIgnored = isListed(subject, config.commits.ignore, 'commits.ignore');
  return isIgnored ? 'It is listed in commits.ignore.' : undefined;
}

/** Holds the subject to the title rules, and looks for secrets in the whole message. */
export async function checkMessage(
  invocation: Invocation,
  file: string | undefined,
): Promise<Verdict> {
  const root = projectRoot(invocation.cwd);
  const git = new Git(root);
  const [text, settings, merging, config] = await Promise.all([
    readMessage(invocation.cwd, file ?? (await messageInHand(git))),
    cleanupSettings(git),
    gitPaths(git, 'MERGE_HEAD').then((paths) => paths.some(existsSync)),
    localConfig(invocation),
  ]);
  const message = cleanMessage(text, settings);
  const lines = subjectLines(message);
  const subject = lines.join(' ');
  const skipped = whyExempt(subject, merging, config);
  const faults = (skipped ? [] : title.check(subject, config)).map(
    (fault): Violation => (lines.length > 1 ? { ...fault, fix: `${fault.fix} ${WRAPPED}` } : fault),
  );
  const particulars = { diskConfig: config, title: '' };
  const context = await contextOf(invocation, { git, root }, ofMessage(message), particulars);
  const { result, findings } = (await runGate(context, selectGroups(['secrets'], []), faults))
    .report;
  return { input: context.redactor.redact(subject), result, skipped, findings };
}
