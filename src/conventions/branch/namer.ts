// Branches whose names no person chose.

import { isApp, isCodingAgent } from '../bots.js';
import { type Origin, type Tool, toolOf, toolOfBranch } from '../tools.js';

type Named = Origin & { readonly branch: string };

interface Namer {
  /** Why its names do not block. */
  readonly excuse: string;
  /** Set where a person could as well have typed the name. */
  readonly isGuess?: true;
}

/** The revert button, the merge queue, code scanning, security advisories and Codespaces. */
const BY_GITHUB = [
  /^revert-(?:\d+|[\da-f]{7,64})-./,
  /^gh-readonly-queue\/./,
  /^(?:alert-autofix|advisory-fix)-\d/,
  /^codespace-[a-z]+(?:-[a-z]+){1,3}-[a-z\d]{15,}$/,
];

/** An issue's number and its title in lower case. A date starts in the same way. */
const FROM_ISSUE = /^(?!\d{4}-\d\d-\d\d)[1-9]\d*-(?=.*[^\d.-])[^/A-Z]+$/;
/** The web editor puts the login first, except in a fork. */
const FROM_EDITOR = /^(?:(?<login>[\w-]+)-)?patch-\d+$/;

/** Hosted agents make a branch for a person, who then opens the pull request. */
const BY_AGENT = [/^devin\/./, /^claude\/[a-z\d-]+-01[A-Za-z\d]{22}$/, /^[a-z\d]{6}-codex\/./];

/** A random ending that is too short to tell from a word for sure. */
const SHORT_SESSION = /^claude\/[a-z\d-]+-(?![a-z]+$)[A-Za-z\d]{5,6}$/;

function isOfferedByGitHub({ branch, author }: Named): boolean {
  const edit = FROM_EDITOR.exec(branch);
  if (!edit) return FROM_ISSUE.test(branch);
  const login = edit.groups?.login?.toLowerCase();
  return login === undefined || author === undefined || login === author.toLowerCase();
}

function chosenBy(name: string): Namer {
  return { excuse: `${name} chose this name, so it does not block.` };
}

function perhapsBy(name: string): Namer {
  return { excuse: `${name} offers names like this one, so it does not block.`, isGuess: true };
}

/** A branch cannot be mended, so it is enough here that the tool could run under this account. */
function mayBeItsAccount(
  { selfHosted, signature }: Tool,
  { author = '', body = '' }: Named,
): boolean {
  if (isApp(author)) return !isCodingAgent(author);
  return selfHosted === true && (signature?.test(body) ?? true);
}

/** Who named a branch, if it was not the author of its pull request. */
export function namerOf(named: Named): Namer | undefined {
  const { branch, author } = named;
  const lookalike = toolOfBranch(branch);
  // With no pull request, the name is all that there is to go by.
  const tool = author === undefined ? lookalike : toolOf(named);
  if (tool) return chosenBy(tool.name);
  if (lookalike && mayBeItsAccount(lookalike, named)) {
    const excuse = `${lookalike.name} may have chosen this name under another account, so it does not block. If so, list it in branch.ignore.`;
    return { excuse, isGuess: true };
  }
  if (BY_GITHUB.some((shape) => shape.test(branch))) return chosenBy('GitHub');
  if (BY_AGENT.some((shape) => shape.test(branch))) return chosenBy("The agent's service");
  if (isOfferedByGitHub(named)) return perhapsBy('GitHub');
  return SHORT_SESSION.test(branch) ? perhapsBy("The agent's service") : undefined;
}
