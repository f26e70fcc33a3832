import { dig, parseJson, stringsOf } from '../../support/formats.js';
import { oneTask, type Runner } from './runner.js';

export const denoTasks: Runner = {
  name: 'deno',
  files: ['deno.json', 'deno.jsonc'],
  ecosystem: 'Deno',
  callers: ['deno'],
  async read(text, file, folder) {
    const tasks = Object.entries(dig(await parseJson(text, folder.pathOf(file)), 'tasks') ?? {});
    return new Map(
      tasks.map(([name, task]) => [
        name,
        [
          ...stringsOf(dig(task, 'dependencies')).map((other) => `deno task ${other}`),
          ...stringsOf(dig(task, 'command') ?? task),
        ],
      ]),
    );
  },
  calls: async (_program, [verb, ...args], folder) =>
    verb === 'task' ? oneTask(args, folder) : [],
  command: async (task) => ['deno', 'task', task],
};
