// What is left for a maintainer to do about the workflows.

import type { Tree } from '../../change/tree.js';
import type { Config } from '../../config/config.js';
import { commands } from '../../groups/commands/index.js';
import { OWN_WORKFLOWS, selects } from '../../project/own-workflows.js';
import type { Step } from '../../project/workflows.js';
import { groupBy } from '../../support/group-by.js';
import { listOf } from '../../support/words.js';
import { watchedBy } from './watched.js';

/** `own` are the steps that use pr-ship. */
export function splitNotes(own: readonly Step[]): string[] {
  const onPulls = own.filter(({ events }) => events.includes('pull_request'));
  const doesBoth = (steps: readonly Step[]): boolean =>
    [['title'], commands.names].every((groups) => steps.some((step) => selects(step, groups)));
  return [...groupBy(onPulls, ({ path }) => path)]
    .filter(([, steps]) => doesBoth(steps))
    .map(
      ([path]) =>
        `${path} runs the commands whenever it judges the title. For workflows that run them only when the code changes, take pr-ship out of it or delete it, and run init again.`,
    );
}

export function takenNotes(taken: readonly string[]): string[] {
  return taken.map(
    (path) =>
      `${path} does not use pr-ship. Rename it and run init again, for the workflows that need its name.`,
  );
}

export function waiverNotes({ waivers }: Config): string[] {
  const labels = Object.keys(waivers).filter((label) =>
    waivers[label]?.some((name) => commands.names.includes(name.replace(/\/.*/, ''))),
  );
  if (labels.length === 0) return [];
  return [
    `A label starts no commands. After you add or remove ${listOf(labels, 4, 'or')}, re-run the workflow ${OWN_WORKFLOWS.commands.name}.`,
  ];
}

export async function unwatchedNotes(
  tree: Tree,
  path: string,
  wanted: string[],
): Promise<string[]> {
  const watched = await watchedBy(tree, path);
  const lacking = wanted.filter((name) => !watched.includes(name));
  if (lacking.length === 0) return [];
  return [
    `Add ${listOf(lacking, lacking.length)} to the workflows in ${path}. A draft stays one if the last workflow to finish is not named there.`,
  ];
}
