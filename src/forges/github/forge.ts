import type { Forge } from '../../core/forge.js';
import { applyPlan } from './apply.js';
import { checkCalls } from './calls/checks.js';
import { commentCalls } from './calls/comments.js';
import { issueCalls } from './calls/issues.js';
import { labelCalls } from './calls/labels.js';
import { pullCalls } from './calls/pulls.js';
import { repositoryCalls } from './calls/repository.js';
import { reviewCalls } from './calls/reviews.js';
import { compareLink } from './compare-link.js';
import { Api, type Connection } from './http/api.js';
import { sealOf } from './seal.js';

/** Costs nothing until the first call, which loads Octokit. A failed lookup is not made again. */
export function githubForge(connection: Connection): Forge {
  const api = new Api(connection);
  return {
    ...pullCalls(api),
    ...repositoryCalls(api),
    ...labelCalls(api),
    ...issueCalls(api),
    ...reviewCalls(api),
    ...commentCalls(api),
    ...checkCalls(api),
    apply: (pull, plan, options) => applyPlan(api, pull, plan, options),
    linkToOpen: compareLink,
    seal: sealOf(connection),
  };
}
