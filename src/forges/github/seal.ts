import { createHmac } from 'node:crypto';
import type { Lookups } from '../../core/forge.js';
import type { Connection } from './http/api.js';

/** That of a workflow or of an app's installation. Every other kind acts as a person. */
const BOT_TOKEN = /^(?:ghs_|v\d+\.)/;

export function sealOf({ token, owner, repo }: Connection): Lookups['seal'] {
  if (BOT_TOKEN.test(token)) return undefined;
  return (text) =>
    createHmac('sha256', token)
      .update(`pr-ship seal v1 ${owner}/${repo} ${text}`)
      .digest('hex')
      .slice(0, 16);
}
