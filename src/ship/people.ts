import type { Violation } from '../core/finding.js';
import type { Forge } from '../core/forge.js';
import type { Pull } from '../core/pull.js';

/** The names that are not yet among `present`, without a leading `@`. Logins ignore case. */
export function newcomers(names: readonly string[], present: readonly string[]): string[] {
  const seen = new Set(present.map((name) => name.toLowerCase()));
  return names
    .map((name) => name.replace(/^@/, ''))
    .filter((name) => !seen.has(name.toLowerCase()) && seen.add(name.toLowerCase()));
}

function refusal(message: string, fix: string): Violation {
  return { rule: 'run/person', atMost: 'warning', message, fix };
}

export async function assign(
  forge: Forge,
  pull: Pull,
  logins: readonly string[],
): Promise<Violation[]> {
  return (await forge.assign(pull.number, logins)).map((login) =>
    refusal(
      `GitHub did not assign ${login}.`,
      'Check the login, and that this person has access to the repository.',
    ),
  );
}

export async function requestReviews(
  forge: Forge,
  pull: Pull,
  names: readonly string[],
): Promise<Violation[]> {
  return (await forge.requestReviews(pull.number, names)).map(({ name, reason }) =>
    refusal(
      `No review was requested from ${name}. ${reason}`,
      name.includes('/')
        ? "Check that the team has access to the repository. The workflow's own token cannot see teams: use an App token that may read the organisation's members."
        : 'Check the login. A reviewer needs access to the repository, and cannot be the author.',
    ),
  );
}
