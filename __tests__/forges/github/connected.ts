import { githubForge } from '../../../src/forges/github/forge.js';
import { Api } from '../../../src/forges/github/http/api.js';
import type { Limits } from '../../../src/forges/github/http/retry.js';
import { type StandIn, standIn } from '../../stand-in/stand-in.js';
import type { Grant } from '../../stand-in/tokens.js';
import { Repo } from '../../support/repo.js';

/** A stand-in with the branch `feat/coupons` one commit ahead of `main`. */
export function shop(settings: Parameters<typeof standIn>[1] = {}) {
  const repo = Repo.create().branch('feat/coupons');
  repo.commit('feat: add coupons\n\nAccept coupons at the till.', {
    'src/coupons.js': 'export const coupons = [];\n',
  });
  return standIn(repo, settings);
}

/** A connection that hardly pauses between attempts, unless GitHub asks it to. */
function connectionTo(server: StandIn, grant: Partial<Grant> = {}, limits: Partial<Limits> = {}) {
  return {
    token: server.token(grant),
    owner: server.settings.owner,
    repo: server.settings.name,
    apiUrl: server.apiUrl,
    limits: { pause: 1, ...limits },
  };
}

export const apiOf = (...args: Parameters<typeof connectionTo>) => new Api(connectionTo(...args));

export const connected = (...args: Parameters<typeof connectionTo>) =>
  githubForge(connectionTo(...args));
