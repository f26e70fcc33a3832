import { RULES } from '../../gate/groups.js';
import type { Command } from '../command.js';
import { print, printJson } from '../output.js';

export const command: Command = {
  about: 'Lists every rule, with its default level.',
  flags: {},
  examples: ['pr-ship explain'],
  async run({ format }) {
    const rules = Object.entries(RULES).map(([id, { level, summary }]) => ({ id, level, summary }));
    if (format === 'json') printJson({ rules });
    else print(rules.map(({ id, level, summary }) => `${id} (${level}): ${summary}`).join('\n'));
    return 0;
  },
};
