// Branches whose names no person chose.

import { type Origin, toolOf, toolOfBranch } from '../tools.js';

type Named = Origin & { readonly branch: string };

interface Namer {
  /** Why its names do not block, and how to change them. */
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
const BY_AGENT = [
  /^devin\/./,
  /^claude\/[a-z\d-]+-(?:01[A-Za-z\d]{22}|[A-Za-z\d]{5})$/,
  /^[a-z\d]{6}-codex\/./,
];

function isOfferedByGitHub({ branch, author }: Named): boolean {
  const edit = FROM_EDITOR.exec(branch);
  if (!edit) return FROM_ISSUE.test(branch);
  const login = edit.groups?.login?.toLowerCase();
  return login === undefined || author === undefined || login === author.toLowerCase();
}

function chosenBy(name: string, setting?: string): Namer {
  const change = setting ? ` To change its branches, ${setting}.` : '';
  return { excuse: `${name} chose this name, so it does not block.${change}` };
}

/** Who named a branch, if it was not the author of its pull request. */
export function namerOf(named: Named): Namer | undefined {
  const { branch, author } = named;
  const lookalike = toolOfBranch(branch);
  // With no pull request, the name is all that there is to go by.
  const tool = author === undefined ? lookalike : toolOf(named);
  if (tool) return chosenBy(tool.name, tool.branches);
  if (lookalike?.selfHosted && (lookalike.signs?.(named) ?? true)) {
    const excuse = `${lookalike.name} may have chosen this name under a person's token, so it does not block. If so, list it in branch.ignore.`;
    return { excuse, isGuess: true };
  }
  if (BY_GITHUB.some((shape) => shape.test(branch))) return chosenBy('GitHub');
  if (BY_AGENT.some((shape) => shape.test(branch))) return chosenBy("The agent's service");
  if (!isOfferedByGitHub(named)) return undefined;
  return { excuse: 'GitHub offers names like this one, so it does not block.', isGuess: true };
}
