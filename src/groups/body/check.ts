import { isDependencyBot } from '../../conventions/bots.js';
import type { Violation } from '../../core/finding.js';
import { isOn } from '../../core/grade.js';
import { once } from '../../support/once.js';
import { checkAttribution } from './attribution.js';
import { checkLinkedIssue } from './linked-issue.js';
import { checkRequiredSections } from './required.js';
import type { BodyContext } from './settings.js';

/** `plannedBody` is asked for only if a rule is on. Gives a reason when there is nothing to check. */
export async function checkBody(
  context: BodyContext,
  plannedBody: () => string,
): Promise<Violation[] | string> {
  const { config, proposal } = context;
  if (isDependencyBot(proposal.author)) return 'A dependency bot writes its own body.';
  const body = once(plannedBody);
  return [
    ...(config.body.required.length > 0 ? await checkRequiredSections(body(), context) : []),
    ...(isOn('body/attribution', config) ? checkAttribution(body()) : []),
    ...(isOn('body/linked-issue', config) ? await checkLinkedIssue(body(), context) : []),
  ];
}
