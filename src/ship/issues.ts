import { closingIssues, whyNotOpen } from '../conventions/issues.js';
import type { Forge, Lookups } from '../core/forge.js';
import type { BodyEdit } from '../core/plan.js';
import type { Pull } from '../core/pull.js';
import type { GateContext } from '../gate/run-groups.js';
import { describe } from '../groups/describe/index.js';
import { UserError } from '../support/errors.js';
import { listOf } from '../support/words.js';

/** Refuses unless each number is an open issue: a mistyped one would close somebody else's. */
export async function checkIssues(numbers: readonly number[], forge: Lookups): Promise<void> {
  const faults: string[] = [];
  for (const number of numbers) {
    const fault = whyNotOpen(await forge.issue(number));
    if (fault) faults.push(`#${number} ${fault}`);
  }
  if (faults.length === 0) return;
  throw new UserError(
    `The issues to close must be open, but ${listOf(faults)}.`,
    'Correct the numbers or leave them out, or reopen a closed issue.',
  );
}

/** Creates an issue for a new pull request, and gives the edit that makes its body close it. */
export async function createIssue(
  forge: Forge,
  pull: Pull,
  context: GateContext,
  described: boolean,
): Promise<BodyEdit> {
  const { proposal, redactor } = context;
  const body = [proposal.why, `Addressed by #${pull.number}.`].filter(Boolean).join('\n\n');
  const { number } = await forge.createIssue({ title: pull.title, body: redactor.redact(body) });
  const linked = { ...context, proposal: { ...proposal, issues: [number] } };
  const edit = described ? (await describe.planBody(linked)).edit : undefined;
  return (current) => {
    const next = edit?.(current) ?? current;
    return closingIssues(next).includes(number) ? next : `${next}\n\nCloses #${number}`.trimStart();
  };
}
