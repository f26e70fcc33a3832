import { dig, parseJson, stringsOf } from '../../support/formats.js';
import { oneTask, type Runner } from './runner.js';

/** `@php` and `@composer` are programs, `@putenv` and Composer's own callbacks only change settings,
 * and any other `@name` is a script. */
function asShell(step: string): string {
  return step
    .replace(/^@putenv |^Composer\\/, 'export ')
    .replace(/^@(?=(?:php|composer) )/, '')
    .replace(/^@/, 'composer ');
}

export const composer: Runner = {
  name: 'composer',
  files: ['composer.json'],
  ecosystem: 'PHP',
  callers: ['composer'],
  async read(text, file, folder) {
    const scripts = Object.entries(
      dig(await parseJson(text, folder.pathOf(file)), 'scripts') ?? {},
    );
    return new Map(scripts.map(([name, steps]) => [name, stringsOf(steps).map(asShell)]));
  },
  calls: (_program, args, folder) =>
    oneTask(
      args.filter((arg) => !/^run(?:-script)?$/.test(arg)),
      folder,
    ),
  command: async (task) => ['composer', 'run-script', task],
};
