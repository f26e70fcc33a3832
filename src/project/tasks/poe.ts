import { dig, parseToml, stringsOf } from '../../support/formats.js';
import { pythonCommand } from '../package-managers.js';
import { fromTable, oneTask, type Runner } from './runner.js';

/** A bare string is a command at the top of a task, and another task's name inside a list. */
function scriptsOf(task: unknown, nested = false): string[] {
  if (typeof task === 'string') return [nested ? `poe ${task}` : task];
  if (Array.isArray(task)) return task.flatMap((step) => scriptsOf(step, true));
  const steps = dig(task, 'sequence') ?? dig(task, 'parallel');
  const areCommands = /^(?:cmd|shell)$/.test(String(dig(task, 'default_item_type')));
  return [
    ...stringsOf([dig(task, 'deps'), dig(task, 'ref')].flat()).map((other) => `poe ${other}`),
    ...(Array.isArray(steps) ? steps.flatMap((step) => scriptsOf(step, !areCommands)) : []),
    ...stringsOf(dig(task, 'script')).map((target) => `python ${target}`),
    ...stringsOf(dig(task, 'cmd')).map((command) => command.trim().replaceAll('\n', ' ')),
    ...stringsOf(dig(task, 'shell')),
  ];
}

export const poe: Runner = {
  name: 'poe',
  files: ['pyproject.toml'],
  ecosystem: 'Python',
  callers: ['poe'],
  async read(text, path) {
    if (!text.includes('tool.poe.') && !text.includes('[tool.poe]')) return new Map();
    return fromTable(dig(await parseToml(text, path), 'tool', 'poe', 'tasks'), scriptsOf);
  },
  calls: (_program, args, folder) => oneTask(args, folder),
  command: async (task, folder) => [...(await pythonCommand('poe', folder)), task],
};
