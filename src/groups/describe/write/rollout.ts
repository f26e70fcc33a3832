import { type Part, type PartName, todo } from '../../../markdown/parts.js';
import type { ClassifiedFile } from '../../../project/changed-files.js';
import type { Rollout } from '../facts/rollout.js';
import type { IsNews } from './details.js';
import { bullets, codeList } from './quote.js';

function line(label: string, names: readonly string[], most: number): string[] {
  const plural = names.length > 1 ? 's' : '';
  return names.length === 0 ? [] : [`${label}${plural}: ${codeList(names, most)}`];
}

function migrationLines(migrations: readonly ClassifiedFile[]): string[] {
  const files = (...statuses: ClassifiedFile['status'][]): string[] =>
    migrations.filter(({ status }) => statuses.includes(status)).map(({ path }) => path);
  return [
    ...line('New migration', files('added'), 4),
    ...line('Edited migration', files('modified'), 4),
    ...line('Renamed migration', files('renamed'), 4),
    ...line('Deleted migration', files('deleted'), 4),
  ];
}

/** Finding nothing is not knowing that there is nothing. */
function answer(lines: readonly string[], isNone: boolean, request: string): Part {
  return { text: bullets(lines) || (isNone ? 'None.' : todo(request)), onRequest: true };
}

/**
 * The rollout notes, and the two parts of them that a template may ask for by themselves. Those
 * that are `placed` in the body are not told twice.
 */
export function writeRollout(
  rollout: Rollout,
  isNews: IsNews,
  placed: readonly string[],
  omitted: readonly PartName[],
): Partial<Record<PartName, Part | string>> {
  if (omitted.includes('rollout')) return {};
  const { migrations, variables, flags, leavesDatabase, leavesEnvironment } = rollout;
  const holds = (part: PartName): boolean => !placed.includes(part) && !omitted.includes(part);
  const variableLines = (names: readonly string[]): string[] =>
    line('Newly read environment variable', names, 12);
  return {
    rollout: bullets([
      ...(holds('migrations') && isNews('migration') ? migrationLines(migrations) : []),
      ...(holds('environment') ? variableLines(variables.filter(isNews)) : []),
      ...line('Feature flag', flags.filter(isNews), 12),
    ]),
    migrations: answer(
      migrationLines(migrations),
      leavesDatabase,
      'say whether this needs a migration.',
    ),
    environment: answer(
      variableLines(variables),
      leavesEnvironment,
      'say whether an environment variable has to be set.',
    ),
  };
}
