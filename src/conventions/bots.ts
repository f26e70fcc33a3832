import type { Commit } from '../change/change.js';
import type { Proposal } from '../core/context.js';
import { anyOf, anyWord, phraseList, wordList } from '../support/word-list.js';

/** The agents that a label can set to work. */
export const AGENTS = wordList('claude codex copilot');
const OTHER_AI_TOOLS = phraseList(`aider, amp, chatgpt, cline, coderabbit, cursor, devin, gemini,
  jules, opencode, openhands, sourcery, windsurf, a ai, an ai, a llm, an llm`);
const AI_TOOL = anyWord([...AGENTS, ...OTHER_AI_TOOLS]);

/** Tools that keep their branches in a folder of this name. */
const DEPENDENCY_FOLDERS = wordList('dependabot depfu greenkeeper renovate');
const OTHER_FOLDERS = wordList(`all-contributors backport changeset-release create-pull-request
  devin gh-readonly-queue mergify whitesource`);
/** Tools that put a hyphen or an underscore after this name. */
const BRANCH_PREFIXES = wordList(`alert-autofix deepsource dependabot gitlocalize l10n pyup
  release-please release-plz snyk-fix snyk-upgrade stepsecurity_remediation weblate`);
const FIXED_BRANCHES = wordList('imgbot pre-commit-ci-update-config update_flake_lock_action');
const TOOL_BRANCHES = [
  new RegExp(`^${anyOf([...DEPENDENCY_FOLDERS, ...OTHER_FOLDERS])}/.`),
  new RegExp(`^${anyOf(BRANCH_PREFIXES)}[-_].`),
  /^revert-(?:\d+|[\da-f]{7,40})-./,
  /^(?:backport|cherry-pick)-\d+-to-./,
  /^claude\/[a-z\d-]+-01[A-Za-z\d]{22}$/,
];

/** Who acts when a workflow uses its own token. */
export const WORKFLOW_BOT = 'github-actions[bot]';

export function isApp(login: string): boolean {
  return login.endsWith('[bot]');
}

export function isDependencyBot(login: string | undefined): boolean {
  return /^(?:dependabot|renovate)(?:[-_]?bot|[\w-]*\[bot\])?$/i.test(login ?? '');
}

/**
 * Dependabot and Renovate rewrite their bodies and read them back. A self-hosted Renovate has any
 * name, but signs them. So can anyone, so this may spare a write but never a check.
 */
export function botOwnsBody({ author, body = '' }: Pick<Proposal, 'author' | 'body'>): boolean {
  return isDependencyBot(author) || /^<!--renovate-debug:/m.test(body);
}

/** Branches that GitHub, bots and agents name, which their pull requests' authors cannot. */
export function isToolBranch(name: string): boolean {
  return FIXED_BRANCHES.includes(name) || TOOL_BRANCHES.some((pattern) => pattern.test(name));
}

export function isDependencyBranch(name: string): boolean {
  return DEPENDENCY_FOLDERS.some((folder) => name.startsWith(`${folder}/`));
}

export function isDependencyScope(scope: string): boolean {
  return /^(?:dev-?)?(?:deps?|dependenc(?:y|ies))(?:-dev)?$/i.test(scope);
}

export function namesAiTool(text: string): boolean {
  return AI_TOOL.test(text) || /\bgpt-?\d\b/i.test(text);
}

/** Copilot opens every pull request with this empty commit, and nobody can reword it. */
export function isCopilotPlan({ subject, author }: Commit): boolean {
  const isCopilot =
    author.name === 'copilot-swe-agent[bot]' ||
    /^\d+\+Copilot@users\.noreply\.github\.com$/.test(author.email);
  return isCopilot && /^Initial plan(?: for issue)?$/.test(subject);
}
