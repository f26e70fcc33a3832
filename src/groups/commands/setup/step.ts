import type { Place } from '../../../project/ci/step.js';
import type { Folder } from '../../../project/folder.js';

export type Inputs = Readonly<Record<string, string | number | boolean>>;

/** A step of a GitHub workflow. */
export type SetupStep = {
  readonly uses?: string;
  readonly with?: Inputs;
  readonly run?: string;
  readonly 'working-directory'?: string;
};

/** A step of the workflow that `init` writes. */
export interface PlannedStep {
  readonly step: SetupStep;
  /** The step of CI that it was carried from. */
  readonly source?: Place;
  /** The release behind a commit id in `uses`. */
  readonly release?: string | undefined;
}

/** The `working-directory` of a step that runs in this folder. */
export function inFolder(folder: Folder): { 'working-directory'?: string } {
  return folder.path ? { 'working-directory': folder.path } : {};
}

export function using(uses: string, inputs: Inputs = {}): SetupStep {
  return Object.keys(inputs).length > 0 ? { uses, with: inputs } : { uses };
}

export function actionOf({ uses = '' }: SetupStep): string {
  return uses.replace(/@.*/, '').toLowerCase();
}
