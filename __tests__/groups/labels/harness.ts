import type { Proposal } from '../../../src/core/context.js';
import type { LabelEvent } from '../../../src/core/pull.js';
import { planLabels } from '../../../src/groups/labels/plan.js';
import { contextOf } from '../../support/context.js';
import { type Files, Repo } from '../../support/repo.js';

export const BOT = 'github-actions[bot]';

export function event(action: LabelEvent['action'], label: string, actor = BOT): LabelEvent {
  return { action, label, actor, byBot: actor.endsWith('[bot]') };
}

export interface Question extends Partial<Proposal> {
  /** The repository's labels. */
  existing: string[];
  /** An error is thrown when the events are asked for. */
  events?: LabelEvent[] | Error;
}

export interface Scene {
  base?: Files;
  files?: Files;
  message?: string;
  settings?: string;
}

/** A branch in a real repository, on which to plan the labels of any pull request. */
export async function branchWith(scene: Scene = {}) {
  const { base, files = { 'main.js': 'run();\n' }, message = 'Change it', settings } = scene;
  const repo = Repo.create(base).branch('work');
  repo.commit(message, files);
  return plannerOf(repo, settings);
}

export async function plannerOf(repo: Repo, settings?: string) {
  const context = await contextOf(repo, { settings, proposal: { number: 7, title: 'Change it' } });
  return async ({ existing, events = [], ...proposal }: Question) => {
    let eventCalls = 0;
    const forge = {
      labels: async () => existing,
      labelEvents: async () => {
        eventCalls++;
        if (events instanceof Error) throw events;
        return events;
      },
    };
    const { plan, violations } = await planLabels({
      ...context,
      proposal: { ...context.proposal, ...proposal },
      forge: forge as never,
    });
    return { ...plan, violations, eventCalls };
  };
}

/** Small files at these paths. */
export function filesAt(...paths: string[]): Files {
  return Object.fromEntries(paths.map((path) => [path, `changed ${path}\n`]));
}
