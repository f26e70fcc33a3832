import { dig, parseJson, stringsOf } from '../../support/formats.js';
import { fromTable, oneTask, type Runner } from './runner.js';

/** `@php` and `@composer` are programs, `@putenv` and Composer's own callbacks only change settings,
 * and any other `@name` is a script. */
function asShell(step: string): string {
  return step
    .replace(/^@putenv |^Composer\\/, 'export ')
    .replace(/^@(?=(?:php|composer) )/, '')
    .replace(/^@/, 'composer ');
}

const scriptsOf = (steps: unknown): string[] => stringsOf(steps).map(asShell);
const isNoVerb = (arg: string): boolean => !/^run(?:-script)?$/.test(arg);

export const composer: Runner = {
  name: 'composer',
  files: ['composer.json'],
  ecosystem: 'PHP',
  callers: ['composer'],
  read: async (text, path) => fromTable(dig(await parseJson(text, path), 'scripts'), scriptsOf),
  calls: (_program, args, folder) => oneTask(args.filter(isNoVerb), folder),
  command: async (task) => ['composer', 'run-script', task],
};
