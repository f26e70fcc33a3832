import type { Request } from '../ship/request.js';

/** The action's inputs, validated. An empty input has its default, or is absent. */
export interface Inputs extends Request {
  readonly token: string;
  /** Present when the user named a file other than the default. */
  readonly config?: string;
  readonly settings?: string;
  readonly workingDirectory: string;
  readonly dryRun: boolean;
  readonly branch?: string;
}
