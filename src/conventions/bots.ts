import type { Commit } from '../change/change.js';
import { anyWord, phraseList, wordList, wordSet } from '../support/word-list.js';

/** The agents that a label can set to work. */
export const AGENTS = wordList('claude codex copilot');
const OTHER_AI_TOOLS = phraseList(`aider, amp, chatgpt, cline, coderabbit, cursor, devin, gemini,
  jules, opencode, openhands, sourcery, windsurf, a ai, an ai, a llm, an llm`);
const AI_TOOL = anyWord([...AGENTS, ...OTHER_AI_TOOLS]);

/** The words by which the apps of coding agents are known, as in `devin-ai-integration[bot]`. */
const AGENT_WORDS = wordSet(`aider amp anthropic claude codegen codex coderabbitai copilot cursor
  devin gemini jules opencode openhands sweep`);

/** Tools that keep their branches in a folder of this name. */
const DEPENDENCY_FOLDERS = wordList('dependabot depfu greenkeeper renovate');

/** Who acts when a workflow uses its own token. */
export const WORKFLOW_BOT = 'github-actions[bot]';

export function isApp(login: string): boolean {
  return login.endsWith('[bot]');
}

/** Whether a commit's author is a program, by its name: `renovate[bot]`, `Snyk bot`, `GitHub Action`. */
export function isBotName(name: string): boolean {
  return /\b(?:ro)?bot\b|^github[- ]actions?$/i.test(name);
}

/** Copilot's login is the one app's that lacks `[bot]`. */
export function isCodingAgent(login: string): boolean {
  const words = login.toLowerCase().split(/[^a-z]+/);
  return login === 'Copilot' || (isApp(login) && words.some((word) => AGENT_WORDS.has(word)));
}

/** Takes a login, or the name of a commit's author. */
export function isDependencyBot(login: string | undefined): boolean {
  return /^(?:dependabot|renovate)(?:[-_ ]?bot|[\w-]*\[bot\])?$/i.test(login ?? '');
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
