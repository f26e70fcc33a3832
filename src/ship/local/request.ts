import type { Request } from '../request.js';
import type { SyncMode } from './steps.js';

export interface LocalRequest extends Request {
  /** The name for the pull request's branch: a new one, the current one, or the one that it tracks. */
  readonly branch?: string;
  readonly commit: boolean;
  readonly message?: string;
  readonly sync?: SyncMode;
}
