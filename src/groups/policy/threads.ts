import type { Context } from '../../core/context.js';
import type { Violation } from '../../core/finding.js';

export async function checkThreads({ host, proposal }: Context): Promise<Violation[]> {
  if (!host || proposal.number === undefined) return [];
  return (await host.unresolvedThreads(proposal.number)).map(({ path, line, outdated }) => ({
    rule: 'policy/unresolved-threads',
    message: `A review thread on ${path}${outdated ? ', on code that has since changed,' : ''} is unresolved.`,
    fix: 'Answer and resolve it, then run this check again: resolving a thread starts no run.',
    path,
    line: outdated ? undefined : line,
  }));
}
