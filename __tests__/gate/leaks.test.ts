import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runGate } from '../../src/gate/gate.js';
import { selectGroups } from '../../src/gate/groups.js';
import { contextOf } from '../support/context.js';
import { CORNERS, leaksIn, plant, plantings, runs, selections } from '../support/planted.js';

const forge = {
  labels: async () => [],
  labelEvents: async () => [],
  ownerTemplate: async () => undefined,
};

// The report and the plan are looked at bare here, without the second screening at each exit.
it('puts a planted value in no report, plan or progress line, whichever groups run', {
  timeout: 0,
}, async () => {
  const several = fc.array(selections, { minLength: 2, maxLength: 2 });
  const property = fc.asyncProperty(plantings, several, async (planting, onlies) => {
    const { repo, value, title } = plant(planting);
    for (const only of onlies) {
      const context = await contextOf(repo, { proposal: { number: 1, title }, forge });
      const said: string[] = [];
      const progress = (line: string) => said.push(context.redactor.screen(line));
      const { report, retitled, plan } = await runGate(
        { ...context, progress },
        selectGroups(only, []),
      );
      expect(leaksIn({ report, retitled, plan, body: plan.body?.(''), said }, value)).toEqual([]);
    }
  });
  await fc.assert(property, { ...runs(25), examples: CORNERS.map((one) => [one, [[]]]) });
});
