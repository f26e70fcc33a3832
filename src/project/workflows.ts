import type { Tree } from '../change/tree.js';
import { explain, UserError } from '../support/errors.js';
import { dig, isRecord, parseYaml, stringsOf } from '../support/formats.js';

export const WORKFLOWS = '.github/workflows';

/** A step of one of the repository's workflows. */
export interface Step {
  readonly path: string;
  readonly job: string;
  /** The events that start its workflow. */
  readonly events: readonly string[];
  /** The action, in lower case and without its version; empty for a `run` step. */
  readonly action: string;
  readonly inputs: Readonly<Record<string, unknown>>;
  readonly run: string;
  /** With that of its job and workflow. */
  readonly env?: Readonly<Record<string, unknown>>;
  /** Its job uses its outputs or its outcome. */
  readonly isReadLater?: boolean;
  /** It or its job may fail, or is switched off. */
  readonly neverBlocks?: boolean;
}

function isHarmless(part: unknown): boolean {
  const literal = (key: string): string => String(dig(part, key)).replace(/^\$\{\{ *| *\}\}$/g, '');
  return literal('continue-on-error') === 'true' || literal('if') === 'false';
}

/** The events that a workflow's `on` names, as a word, a list or a table. */
export function eventsIn(on: unknown): string[] {
  return isRecord(on) ? Object.keys(on) : stringsOf(on);
}

function stepsOf(path: string, workflow: unknown): Step[] {
  const events = eventsIn(dig(workflow, 'on'));
  const jobs = dig(workflow, 'jobs');
  return Object.entries(isRecord(jobs) ? jobs : {}).flatMap(([job, definition]) =>
    [dig(definition, 'steps')]
      .flat()
      .filter(isRecord)
      .map((step) => ({
        path,
        job,
        events,
        action: stringsOf(step.uses).join('').replace(/@.*/, '').toLowerCase(),
        inputs: isRecord(step.with) ? step.with : {},
        run: stringsOf(step.run).join(''),
        env: Object.assign({}, ...[workflow, definition, step].map((one) => dig(one, 'env'))),
        neverBlocks: [definition, step].some(isHarmless),
        isReadLater:
          step.id !== undefined && JSON.stringify(definition).includes(`steps.${step.id}.`),
      })),
  );
}

export async function workflowPaths(tree: Tree): Promise<string[]> {
  const names = await tree.list(WORKFLOWS);
  return names.filter((name) => /\.ya?ml$/.test(name)).map((name) => `${WORKFLOWS}/${name}`);
}

/** Every step of every workflow, and what was wrong with each file that could not be read. */
export async function readWorkflows(tree: Tree): Promise<{ steps: Step[]; problems: string[] }> {
  const steps: Step[] = [];
  const problems: string[] = [];
  for (const path of await workflowPaths(tree)) {
    try {
      steps.push(...stepsOf(path, await parseYaml((await tree.read(path)) ?? '', path)));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push(`Nothing was read from one workflow. ${explain(error).message}`);
    }
  }
  return { steps, problems };
}
