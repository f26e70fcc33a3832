import { Checks } from './calls/checks.js';
import { Comments } from './calls/comments.js';
import { Issues } from './calls/issues.js';
import { Labels } from './calls/labels.js';
import { Pulls } from './calls/pulls.js';
import { Repositories } from './calls/repository.js';
import { Reviews } from './calls/reviews.js';
import { Workflows } from './calls/workflows.js';
import { Api, type Connection } from './http/api.js';

/** Every call that pr-ship makes, for one repository. A failure is a `ForgeError`. */
export interface GitHub {
  readonly repository: Repositories;
  readonly pulls: Pulls;
  readonly reviews: Reviews;
  readonly labels: Labels;
  readonly issues: Issues;
  readonly comments: Comments;
  readonly checks: Checks;
  readonly workflows: Workflows;
}

/** Costs nothing until the first call, which loads Octokit. */
export function connect(connection: Connection): GitHub {
  const api = new Api(connection);
  return {
    repository: new Repositories(api),
    pulls: new Pulls(api),
    reviews: new Reviews(api),
    labels: new Labels(api),
    issues: new Issues(api),
    comments: new Comments(api),
    checks: new Checks(api),
    workflows: new Workflows(api),
  };
}
