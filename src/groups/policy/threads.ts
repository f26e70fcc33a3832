import type { Violation } from '../../core/finding.js';
import type { PolicyContext } from './settings.js';

export async function checkThreads({ forge, proposal }: PolicyContext): Promise<Violation[]> {
  if (!forge || proposal.number === undefined) return [];
  return (await forge.unresolvedThreads(proposal.number)).map(({ path, line, outdated }) => ({
    rule: 'policy/unresolved-threads',
    message: `A review thread on ${path}${outdated ? ', on code that has since changed,' : ''} is unresolved.`,
    fix: 'Answer and resolve it, then run this check again: resolving a thread starts no run.',
    path,
    line: outdated ? undefined : line,
  }));
}
