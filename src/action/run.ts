import type { History } from '../change/fetch/history.js';
import type { Redactor } from '../core/context.js';
import type { Forge } from '../core/forge.js';
import type { ModelAccess } from '../core/model.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';

/** All that an event's handler works with. */
export interface Run extends Job {
  readonly inputs: Inputs;
  readonly forge: Forge;
  readonly history: History;
  readonly model: ModelAccess;
  /** Already knows the token and the model's key. */
  readonly redactor: Redactor;
  /** Writes one line to the log. Untrusted text is safe in it. */
  readonly progress: (message: string) => void;
}

/** The part of a run that needs nothing slow to load. */
export type Started = Omit<Run, 'forge' | 'redactor' | 'progress'>;
