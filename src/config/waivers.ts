import * as z from 'zod/mini';
import { key, labelName, list } from '../core/schema.js';
import { whyNotWaivable } from '../core/waivers.js';
import { GROUP_NAMES, RULES } from '../gate/groups.js';

const waivable = z.enum(
  [...GROUP_NAMES, ...Object.keys(RULES)].filter((name) => !whyNotWaivable(name)),
  {
    error: ({ input }) => {
      const reason = whyNotWaivable(String(input).toLowerCase());
      return reason && `cannot be "${input}", which no label waives: ${reason}`;
    },
  },
);

export const waiversSchema = {
  waivers: key(
    'Labels, each with the groups or rules that do not block a pull request that has it. Never secrets or run.',
    z.record(labelName, list(waivable)),
  ),
};
