import { readCommits } from '../../change/commits.js';
import type { Git } from '../../change/git.js';
import type { Config } from '../../config/config.js';
import { branchType } from '../../conventions/branch/parse.js';
import { isNoise } from '../../conventions/commits/noise.js';
import { isBreaking, titleParts } from '../../conventions/title/parse.js';
import { styleOf } from '../../conventions/title/style.js';
import { codeSpan } from '../../markdown/escape.js';
import { shortSha } from '../../support/words.js';
import { isReleaseCut } from '../base/roles.js';
import type { History, Refs } from '../refs.js';
import { type Entry, entriesOf } from './entries.js';
import { type Item, renderItems } from './notes.js';
import * as versions from './version.js';

export interface Release {
  /** In conventional form, whatever the preset. */
  readonly title: string;
  /** Markdown. */
  readonly notes: string;
}

interface ReleaseQuestion {
  readonly branch: string;
  readonly head: string;
  readonly base: string;
  readonly refs: Refs;
  readonly history: History;
  /** For titles, before they are cut and escaped. The base's own were never scanned. */
  readonly redact?: (text: string) => string;
}

interface Tag {
  readonly name: string;
  readonly sha: string;
  readonly version: versions.Version;
}

const BECAUSE: Readonly<Record<versions.Bump, string>> = {
  major: 'there are breaking changes',
  minor: 'there are new features',
  patch: 'nothing is a feature or a breaking change',
};

/** The highest version that either branch holds. A later line's tags do not count for an older one. */
async function lastTag(git: Git, { base, head, refs }: ReleaseQuestion): Promise<Tag | undefined> {
  const tags = [...refs.tags].flatMap(([name, sha]) => {
    const version = versions.parseVersion(name);
    return version ? [{ name, sha, version }] : [];
  });
  if (tags.length === 0) return undefined;
  const held = new Set((await git.text(['rev-list', base, head])).split('\n'));
  return tags
    .sort((a, b) => versions.compareVersions(b.version, a.version))
    .find(({ sha }) => held.has(sha));
}

function itemOf({ title, pull, branch, commit, parts }: Entry, config: Config): Item {
  const { type, scope, subject, breaking } = titleParts(title, config);
  const marked = [commit, ...parts].some((part) => isBreaking(part, styleOf(config.title)));
  return {
    type: type ?? branchType(branch ?? ''),
    scope,
    subject,
    breaking: breaking || marked,
    reference: pull === undefined ? shortSha(commit.sha) : `#${pull}`,
  };
}

function bumpOf(items: readonly Item[]): versions.Bump {
  if (items.some(({ breaking }) => breaking)) return 'major';
  return items.some(({ type }) => type === 'feat') ? 'minor' : 'patch';
}

export async function planRelease(question: ReleaseQuestion, config: Config): Promise<Release> {
  const { branch, base, head, redact = String } = question;
  const git = await question.history([base, head]);
  const tag = await lastTag(git, question);
  // A release branch that was cut from its base brings only a version bump into it.
  const since = tag && isReleaseCut(branch) ? tag.sha : base;
  const items = entriesOf(await readCommits(git, head, [since]))
    .filter(({ pull, commit }) => pull !== undefined || !isNoise(commit))
    .map((entry) => itemOf({ ...entry, title: redact(entry.title) }, config));

  const bump = bumpOf(items);
  const next = tag && versions.formatVersion(versions.nextVersion(tag.version, bump));
  const proposal = tag
    ? `Proposed version: **${next}**. The last tag is ${codeSpan(tag.name)}, and ${BECAUSE[bump]}.`
    : 'No version is proposed, since neither branch has a tag such as `v1.2.3`.';
  const named = /^release\/(v?\d+\.[\w.-]+)$/.exec(branch)?.[1];
  return {
    title: `chore: release ${named ?? next ?? branch.replace(/^release\//, '')}`,
    notes: [proposal, ...renderItems(items)].join('\n\n'),
  };
}
