// Tools that name their own branches, and most of which write their own titles.

import type { Proposal } from '../core/context.js';
import { isApp, isCodingAgent } from './bots.js';

export type Origin = Pick<Proposal, 'author' | 'branch' | 'body'>;

/** Either one tells a tool under any account. Anyone can copy them, so they excuse no check. */
export interface BodySigns {
  /** The exact shape of its branches, which a person's branch about the tool does not have. */
  readonly branch?: RegExp;
  /** Something that it writes into every body. */
  readonly mark?: RegExp;
}

export interface Tool {
  readonly name: string;
  readonly branch: RegExp;
  /** The account of its hosted service. */
  readonly account?: RegExp;
  /** Whether it also runs under an identity that a repository gives it: an app's, or a person's token. */
  readonly selfHosted?: true;
  /** How it signs a body. That tells it where its branches have an ordinary name, or a configured one. */
  readonly signature?: RegExp;
  /** Completes "To change its titles, …". */
  readonly titles?: string;
  /** Present if it later overwrites the body, or reads it back. */
  readonly keepsBody?: BodySigns;
}

const RENOVATE_SIGNATURE = /^<!--renovate-debug:/m;

export const TOOLS: readonly Tool[] = [
  {
    name: 'Dependabot',
    branch: /^dependabot[-_/]./,
    account: /^dependabot(?:-preview)?\[bot\]$/,
    titles: 'set commit-message.prefix, or shorten the names of groups, in .github/dependabot.yml',
    keepsBody: {},
  },
  {
    name: 'Renovate',
    branch: /^renovate\/./,
    account: /^(?:renovate(?:-bot|bot|\[bot\])|forking-renovate\[bot\])$/,
    selfHosted: true,
    signature: RENOVATE_SIGNATURE,
    titles: "set semanticCommits or commitMessagePrefix in Renovate's config",
    keepsBody: { mark: RENOVATE_SIGNATURE },
  },
  {
    name: 'Changesets',
    branch: /^changeset-release\/./,
    selfHosted: true,
    titles: 'set the title input of changesets/action',
    keepsBody: {
      branch: /^changeset-release\/./,
      mark: /^This PR was opened by the \[Changesets release\]/,
    },
  },
  {
    name: 'release-please',
    branch: /^release-please[-_]./,
    selfHosted: true,
    titles: 'set pull-request-title-pattern in release-please-config.json',
    keepsBody: {
      branch: /^release-please--branches--./,
      mark: /^This PR was generated with \[Release Please\]/m,
    },
  },
  {
    name: 'release-plz',
    branch: /^release-plz[-_]./,
    selfHosted: true,
    titles: 'set pr_name in release-plz.toml',
    keepsBody: {
      branch: /^release-plz[-/]\d{4}-\d\d-\d\dT/,
      mark: /^This PR was generated with \[release-plz\]/m,
    },
  },
  {
    name: 'create-pull-request',
    branch: /^create-pull-request\/./,
    selfHosted: true,
    titles: 'set the title input of peter-evans/create-pull-request',
    keepsBody: {
      branch: /^create-pull-request\/patch/,
      mark: /^Automated changes by \[create-pull-request\]/,
    },
  },
  {
    name: 'pre-commit.ci',
    branch: /^pre-commit-ci-update-config$/,
    account: /^pre-commit-ci\[bot\]$/,
    titles: 'set ci.autoupdate_commit_msg in .pre-commit-config.yaml',
  },
  {
    name: 'Crowdin',
    branch: /^l10n[-_]./,
    selfHosted: true,
    titles: 'set pull_request_title in crowdin.yml, or on its action',
  },
  {
    name: 'update-flake-lock',
    branch: /^update_flake_lock_action$/,
    selfHosted: true,
    titles: 'set the pr-title input of its action',
  },
  {
    name: 'Mergify',
    branch: /^mergify\/./,
    account: /^mergify\[bot\]$/,
    selfHosted: true,
    titles: 'set the title option of the action in .mergify.yml',
  },
  {
    name: 'All Contributors',
    branch: /^all-contributors\/./,
    account: /^allcontributors\[bot\]$/,
    titles: 'set commitConvention in .all-contributorsrc',
  },
  {
    name: 'A backport tool',
    branch: /^(?:backport\/|(?:backport|cherry-pick)-\d+-to-)./,
    selfHosted: true,
  },
  { name: 'Weblate', branch: /^weblate[-_]./, account: /^weblate$/, selfHosted: true },
  { name: 'Snyk', branch: /^snyk-(?:fix|upgrade)[-_]./, account: /^snyk-bot$/, selfHosted: true },
  { name: 'PyUp', branch: /^pyup[-_]./, account: /^pyup-bot$/, selfHosted: true },
  {
    name: 'StepSecurity',
    branch: /^stepsecurity_remediation[-_]./,
    account: /^step-security-bot$/,
    selfHosted: true,
  },
  { name: 'DeepSource', branch: /^deepsource[-_]./, account: /^deepsource[\w-]*\[bot\]$/ },
  { name: 'Depfu', branch: /^depfu\/./, account: /^depfu\[bot\]$/ },
  { name: 'Greenkeeper', branch: /^greenkeeper\/./, account: /^greenkeeper\[bot\]$/ },
  { name: 'Mend', branch: /^whitesource\/./, account: /^(?:mend|whitesource)[\w-]*\[bot\]$/ },
  { name: 'GitLocalize', branch: /^gitlocalize[-_]./, selfHosted: true },
  { name: 'ImgBot', branch: /^imgbot$/, account: /^imgbot\[bot\]$/ },
];

/** Stands for whichever tool an app is, when history no longer tells its branch. */
const SOME_APP: Tool = { name: 'An app', branch: /^/ };

/** The tool whose branches look like this one. Anybody can give a branch such a name. */
export function toolOfBranch(branch: string): Tool | undefined {
  return TOOLS.find((tool) => tool.branch.test(branch));
}

/**
 * The tool that opened a pull request. Neither sign will do alone: a person can name a branch as a
 * tool would, and an app also opens pull requests for people. A coding agent is no such tool, since
 * it can correct its title.
 */
export function toolOf({ author, branch, body = '' }: Origin): Tool | undefined {
  if (author === undefined || isCodingAgent(author)) return undefined;
  const isItsAccount = ({ account }: Tool): boolean => account?.test(author.toLowerCase()) ?? false;
  if (branch === undefined)
    return TOOLS.find(isItsAccount) ?? (isApp(author) ? SOME_APP : undefined);
  const tool = toolOfBranch(branch);
  if (!tool) return TOOLS.find((one) => isItsAccount(one) && one.signature?.test(body));
  return isItsAccount(tool) || (tool.selfHosted && isApp(author)) ? tool : undefined;
}
