import type { Repository } from '../../change/remote.js';
import { ForgeError, failedWith } from '../../core/forge-error.js';
import type { SharedFiles } from '../../core/reference.js';
import { repositoryCalls } from './calls/repository.js';
import { Api } from './http/api.js';
import { lookForLogin } from './login.js';

/** A person is waiting, perhaps with no network, so a fault is tried only once more. */
const PATIENCE = { attempts: 2, call: 20_000 };

/** Reads other repositories on the host of `home`: as the person, or else as anyone may. */
export async function personalReader(
  { owner, name, url }: Repository,
  progress: (message: string) => void,
): Promise<SharedFiles> {
  const { apiUrl, token = '', host, howToGet } = await lookForLogin(url);
  const api = new Api({ apiUrl, token, owner, repo: name, progress, limits: PATIENCE });
  const { sharedFile } = repositoryCalls(api);
  return {
    async sharedFile(repository, path) {
      try {
        return await sharedFile(repository, path);
      } catch (error) {
        const isRefused =
          failedWith(error, 'not-found', 'permission') ||
          (!token && failedWith(error, 'bad-token', 'rate-limit'));
        if (!isRefused) throw error;
        const fix = token
          ? `Check the name, and that your token for ${host} may read the contents of ${repository}. ${howToGet}`
          : `Check the name. There is no token for ${host}, which a private repository needs. ${howToGet}`;
        throw new ForgeError(`read ${repository}`, { kind: error.kind, reason: error.reason, fix });
      }
    },
  };
}
