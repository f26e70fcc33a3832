import { randomBytes } from 'node:crypto';
import { ACTIONS_BOT } from './records.js';

type Scope = 'actions' | 'checks' | 'contents' | 'issues' | 'pull-requests' | 'statuses';
export type Permission = `${Scope}: ${'read' | 'write'}`;

/** As in a workflow: a scope that is left out has no access. */
export type Permissions = Partial<Record<Scope, 'read' | 'write'>>;

export const WRITE_ALL: Permissions = {
  actions: 'write',
  checks: 'write',
  contents: 'write',
  issues: 'write',
  'pull-requests': 'write',
  statuses: 'write',
};

export interface Grant {
  /** A person, or an app's `name[bot]`. */
  login: string;
  permissions: Permissions;
}

/** A caller who sends no token. */
export const ANYONE: Grant = { login: '', permissions: {} };

export function readOnly(permissions: Permissions): Permissions {
  return Object.fromEntries(Object.keys(permissions).map((scope) => [scope, 'read']));
}

export function isBot(login: string): boolean {
  return login.endsWith('[bot]');
}

export function allows(grant: Grant | undefined, permission: Permission): boolean {
  const [scope, level] = permission.split(': ') as [Scope, string];
  const held = grant?.permissions[scope];
  return held === 'write' || held === level;
}

export class Tokens {
  private readonly grants = new Map<string, Grant>();

  issue({ login = ACTIONS_BOT, permissions = WRITE_ALL }: Partial<Grant>): string {
    const token = `${isBot(login) ? 'ghs' : 'ghp'}_${randomBytes(18).toString('hex')}`;
    this.grants.set(token, { login, permissions });
    return token;
  }

  /** From an `Authorization` header, as the API or git sends it. */
  find(authorization = ''): Grant | undefined {
    const [scheme = '', value = ''] = authorization.split(' ');
    const parts = /^basic$/i.test(scheme) ? atob(value).split(':') : [value];
    return parts.map((token) => this.grants.get(token)).find(Boolean);
  }
}
