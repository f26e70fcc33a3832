import { ACTIONS_BOT, type PullRecord, sameName } from '../records.js';
import {
  type Asked,
  checkLength,
  created,
  found,
  inState,
  invalid,
  ok,
  paged,
  Refusal,
  route,
} from '../route.js';
import type { State } from '../state.js';
import { headLabel, wirePull, wireReview } from '../wire.js';

interface Fields {
  title: string;
  body?: string;
  head: string;
  head_repo?: string;
  base: string;
  draft?: boolean;
}

function pullOf({ state, params }: Asked<unknown>): PullRecord {
  return found(state.pulls.find(({ number }) => number === Number(params.number)));
}

/** All that GitHub says of one pull request, which includes the size of its diff. */
function inFull(state: State, pull: PullRecord) {
  if (!pull.huge) return wirePull(state, pull);
  throw new Refusal(422, 'The request could not be processed because too many files changed');
}

function tipOf(state: State, field: string, branch: string): string {
  const tip = state.origin.commitOf(`refs/heads/${branch}`);
  if (!tip) throw invalid('PullRequest', { field, code: 'invalid' });
  return tip;
}

function checkBranches(state: State, head: string, base: string): void {
  const [headTip, baseTip] = [tipOf(state, 'head', head), tipOf(state, 'base', base)];
  const refuse = (message: string) => invalid('PullRequest', { message });
  const twin = (pull: PullRecord) => !pull.fork && pull.head === head && pull.base === base;
  if (state.pulls.some((pull) => pull.state === 'open' && twin(pull))) {
    throw refuse(`A pull request already exists for ${state.settings.owner}:${head}.`);
  }
  if (!state.origin.maybe('merge-base', baseTip, headTip)) {
    throw refuse(`The ${head} branch has no history in common with ${base}`);
  }
  if (state.origin.countCommits(baseTip, headTip) === 0) {
    throw refuse(`No commits between ${base} and ${head}`);
  }
}

export const pullRoutes = [
  route('GET /pulls', ['pull-requests: read'], (asked) => {
    const { state, url } = asked;
    const [head, base] = [url.searchParams.get('head'), url.searchParams.get('base')];
    const pulls = inState(url, state.pulls)
      // As on GitHub, a head without its owner filters nothing.
      .filter((pull) => !head?.includes(':') || headLabel(state, pull) === head)
      .filter((pull) => !base || pull.base === base)
      .map((pull) => ({ ...wirePull(state, pull), commits: undefined, merged: undefined }));
    return paged(asked, pulls);
  }),

  route('GET /pulls/:number', ['pull-requests: read'], (asked) =>
    ok(inFull(asked.state, pullOf(asked))),
  ),

  route<Fields>('POST /pulls', ['pull-requests: write'], ({ state, grant, body: fields }) => {
    if (grant.login === ACTIONS_BOT && !state.settings.actionsMayOpenPulls) {
      throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
    }
    const { title, body = null, base, draft = false } = fields;
    const [head = '', owner = state.settings.owner] = fields.head.split(':').reverse();
    // Without `head_repo`, the owner's own name means the repository itself.
    const forkName = fields.head_repo === state.fullName ? undefined : fields.head_repo;
    const fork = owner === state.settings.owner && !forkName ? undefined : head;
    checkLength('Issue', fields);
    if (!fork) checkBranches(state, head, base);
    if (draft && !state.settings.drafts) {
      throw new Refusal(422, 'Draft pull requests are not supported in this repository.');
    }
    const pull = state.addPull({
      title,
      body,
      head,
      fork,
      forkName,
      base,
      draft,
      author: grant.login,
    });
    // A test puts the branch of a fork under refs/forks.
    if (fork)
      state.origin.git(
        'update-ref',
        `refs/pull/${pull.number}/head`,
        `refs/forks/${owner}/${head}`,
      );
    state.origin.follow(pull);
    return created(wirePull(state, pull));
  }),

  route<Partial<Fields>>('PATCH /pulls/:number', ['pull-requests: write'], (asked) => {
    const pull = pullOf(asked);
    const { title = pull.title, body = pull.body, base = pull.base } = asked.body;
    checkLength('Issue', asked.body);
    if (base !== pull.base) {
      Object.assign(pull, { baseSha: tipOf(asked.state, 'base', base), base });
      asked.state.origin.follow(pull);
    }
    return ok(inFull(asked.state, Object.assign(pull, { title, body })));
  }),

  route('GET /pulls/:number/reviews', ['pull-requests: read'], (asked) => {
    const pull = pullOf(asked);
    const shown = pull.reviews.filter(
      ({ state, author }) => state !== 'PENDING' || author === asked.grant.login,
    );
    return paged(
      asked,
      shown.map((review) => wireReview(asked.state, pull, review)),
    );
  }),

  route<{ reviewers?: string[]; team_reviewers?: string[] }>(
    'POST /pulls/:number/requested_reviewers',
    ['pull-requests: write'],
    (asked) => {
      const { state, body } = asked;
      const pull = pullOf(asked);
      const teams = (body.team_reviewers ?? []).map((slug) => `${state.settings.owner}/${slug}`);
      const names = [...(body.reviewers ?? []), ...teams];
      if (names.some((name) => sameName(name, pull.author))) {
        throw new Refusal(422, 'Review cannot be requested from pull request author.');
      }
      const known = (name: string) => state.settings.collaborators.some((c) => sameName(c, name));
      if (!names.every(known)) {
        throw new Refusal(
          422,
          `Reviews may only be requested from collaborators. One or more of the users or teams you specified is not a collaborator of the ${state.fullName} repository.`,
        );
      }
      pull.reviewers = [...new Set([...pull.reviewers, ...names])];
      return created(wirePull(state, pull));
    },
  ),
];
