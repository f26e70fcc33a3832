import { describe, expect, it } from 'vitest';
import { configOf } from '../../../src/config/config.js';
import { layersOf } from '../../../src/init/config-file.js';
import { mergeImports } from '../../../src/init/importers/merge.js';
import { importSemanticPullRequest } from '../../../src/init/importers/semantic-pull-request.js';
import { judgeTitle } from '../../support/naming.js';

async function imported(inputs: Record<string, unknown>) {
  const { carried, dropped } = await mergeImports(importSemanticPullRequest('pr.yml', inputs));
  return { config: configOf(layersOf(carried)), dropped: dropped.map(({ setting }) => setting) };
}

it('makes waivers of ignoreLabels, for all that the action checked', async () => {
  const { config, dropped } = await imported({
    ignoreLabels: 'bot\nv1.x: skip title\n',
    validateSingleCommit: true,
    validateSingleCommitMatchesPrTitle: true,
    wip: true,
  });
  const waived = ['title', 'commits/lone-subject', 'commits/lone-title'];
  expect(dropped).toEqual([]);
  expect(config).toMatchObject({
    waivers: { bot: waived, 'v1.x: skip title': waived },
    rules: { 'commits/lone-subject': 'error', 'commits/lone-title': 'error' },
    policy: { 'blocking-tags': ['[WIP]'] },
  });
});

it('compares no title with a lone commit where the action would not', async () => {
  const { config } = await imported({ validateSingleCommitMatchesPrTitle: true });
  expect(config.rules).toEqual({});
});

describe('headerPattern', () => {
  it.each([
    [String.raw`^(\w*)(?:\(([\w$.\-*/ ]*)\))?: (.*)$`, '', 'fix(a): mend x', 'Mend x'],
    [String.raw`^(feat|docs)(?:\((\w+)\))?: (.+)$`, '', 'docs: add x', 'fix: mend x'],
    [String.raw`^(\w+)\((\w+)\): (.+)$`, '', 'fix(a): mend x', 'fix: mend x'],
    [String.raw`^\[PAY-\d+\] (\w+): (.+)$`, 'type,subject', '[PAY-1] fix: mend x', 'fix: mend x'],
    [
      String.raw`^([A-Z]+-\d+) (\w+): (.+)$`,
      'id, type, subject',
      'AB-1 fix: mend x',
      'fix: mend x',
    ],
  ])('%s becomes the settings that agree with it', async (headerPattern, groups, good, bad) => {
    const { config, dropped } = await imported({
      headerPattern,
      headerPatternCorrespondence: groups,
    });
    expect(dropped).toEqual([]);
    expect([good, bad].map((title) => judgeTitle(title, config).passes)).toEqual([true, false]);
  });

  it.each([String.raw`^(\w+) \| (\w+) \| (.+)$`, '(unclosed'])(
    '%s is reported',
    async (headerPattern) => {
      expect((await imported({ headerPattern })).dropped).toEqual(['headerPattern']);
    },
  );

  it('becomes the bracket preset only for types that the preset would spell so', async () => {
    const inputs = {
      headerPattern: '^\\[(\\w+)\\] (.+)$',
      headerPatternCorrespondence: 'type, subject',
    };
    const { config } = await imported({ ...inputs, types: 'Feat\nFix' });
    expect(judgeTitle('[Fix] Mend x', config).passes).toBe(true);
    expect((await imported(inputs)).dropped).toEqual(['headerPattern']);
  });
});
