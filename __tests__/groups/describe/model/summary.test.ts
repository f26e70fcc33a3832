import { describe, expect, it } from 'vitest';
import { asConfigured } from '../../../../src/core/model.js';
import { runGate } from '../../../../src/gate/gate.js';
import { selectGroups } from '../../../../src/gate/groups.js';
import { takeModelKey } from '../../../../src/support/model-key.js';
import { modelStandIn } from '../../../stand-in/model.js';
import { type ContextOptions, contextOf } from '../../../support/context.js';
import type { Repo } from '../../../support/repo.js';
import { branchWith, part, TEMPLATE } from '../support.js';

const SAID = 'It waits a minute.';
const TITLE = 'fix: wait longer';
const CHANGE = { 'src/net.js': 'wait(60);\n' };
const told = branchWith([[`${TITLE}\n\nRaise the limit for slow links.`, CHANGE]]);

/** One run of the gate, as a process of its own would make it. */
async function gate(
  repo: Repo,
  settings: string,
  proposal: ContextOptions['proposal'] = {},
  only = 'describe body',
) {
  const context = await contextOf(repo, { settings, proposal: { title: TITLE, ...proposal } });
  const groups = selectGroups(only.split(' '), []);
  const { report, plan } = await runGate({ ...context, model: asConfigured(undefined) }, groups);
  const { body = '' } = proposal;
  return { body: plan.body?.(body) ?? body, rules: report.findings.map(({ rule }) => rule) };
}

describe('the model is not asked', () => {
  it.each([
    ['about a body that a person wrote', { body: 'Slow links timed out, so it waits longer.' }],
    ['when a summary is supplied', { supplied: { parts: [['summary', 'Mine.']] } }],
    ['when the whole body is supplied', { supplied: { parts: [], body: 'All mine.' } }],
    ["about a bot's pull request", { author: 'dependabot[bot]' }],
  ])('%s', async (_, proposal) => {
    const model = await modelStandIn(SAID);

    expect((await gate(told, model.settings, proposal)).body).not.toContain(SAID);
    expect(model.requests).toEqual([]);
  });

  it('when the summary is omitted, or the entry point gave no leave', async () => {
    const model = await modelStandIn(SAID);
    await gate(told, model.settings.replace('{ model', '{ omit: summary, model'));
    await runGate(
      await contextOf(told, { settings: model.settings }),
      selectGroups(['describe'], []),
    );

    expect(model.requests).toEqual([]);
  });

  it('again after a rebase', async () => {
    const model = await modelStandIn(SAID);
    const old = 'a();\nb();\nc();\nd();\n';
    const repo = branchWith([[TITLE, { 'n.js': `${old}wait(60);\n` }]], { 'n.js': old });
    const { body } = await gate(repo, model.settings);
    repo.checkout('main').commit('chore: move on', { 'n.js': `first();\n${old}` });
    repo.checkout('-').git('rebase', 'main');

    expect((await gate(repo, model.settings, { body })).body).toBe(body);
    expect(model.requests).toHaveLength(1);
  });

  it('again after an answer of no use', async () => {
    const model = await modelStandIn('It rewrites `billing.js`.');
    const first = await gate(told, model.settings);

    expect(part(first.body, 'summary')).toBe(part((await gate(told, '')).body, 'summary'));
    expect(first.rules).toEqual(['describe/model']);
    expect(await gate(told, model.settings, first)).toEqual(first);
    expect(model.requests).toHaveLength(1);
  });
});

it('drops a sentence about what only a commit message names', async () => {
  const model = await modelStandIn(`It adds \`backOff\`. ${SAID}`);
  const { body } = await gate(branchWith([['fix: add backOff', CHANGE]]), model.settings);

  expect(JSON.stringify(model.requests)).toContain('backOff');
  expect(part(body, 'summary')).toMatch(/_\n\nIt waits a minute\.$/);
});

it("gives way to a person's edit, to supplied text, and to the plain text once it is off", async () => {
  const model = await modelStandIn(SAID);
  const { body } = await gate(told, model.settings);
  const renamed = model.settings.replace('small', 'large');
  const edited = body.replace('a minute', 'sixty seconds');
  const supplied = { parts: [['summary', 'Mine.']] };

  expect((await gate(told, renamed, { body: edited })).body).toBe(edited);
  expect(part((await gate(told, renamed, { body, supplied })).body, 'summary')).toBe('Mine.');
  expect((await gate(told, '', { body })).body).toBe((await gate(told, '')).body);
  expect(model.requests).toHaveLength(1);
});

it.each([
  '## What\n\n<!-- Describe the change -->\n',
  '| What | {{summary}} |\n|---|---|\n',
  'No headings.\n',
])('is written once into the template %j', async (template) => {
  const model = await modelStandIn(SAID);
  const repo = branchWith([[TITLE, CHANGE]], { [TEMPLATE]: template });
  const { body } = await gate(repo, model.settings);

  expect(body.split(SAID)).toHaveLength(2);
  expect((await gate(repo, model.settings, { body })).body).toBe(body);
  expect(model.requests).toHaveLength(1);
});

describe('the verdict', () => {
  const strict =
    'body: { required: summary }\nrules: { body/phrase: error, body/attribution: error }';

  it('is not failed by a summary that takes the place of one that passed', async () => {
    const model = await modelStandIn('It is easy to wait.\n\nGenerated by Copilot.');
    const first = await gate(told, model.settings + strict);

    expect(first.body).toContain('easy to');
    expect(first.rules).toEqual([]);
    expect((await gate(told, model.settings + strict, first)).rules).toEqual([]);
    expect((await gate(told, model.settings + strict, first, 'body')).rules).toEqual([]);
  });

  it("is not passed by the model's words, until a person has made them their own", async () => {
    const model = await modelStandIn(SAID);
    const repo = branchWith([['wip', { 'logo.png': '\0\u0001' }]], {
      [TEMPLATE]: '## Summary\n\n## Changes\n',
    });
    const settings = model.settings + strict;
    const plain = await gate(repo, strict);
    const { body, rules } = await gate(repo, settings);

    expect(body).toContain(SAID);
    expect([plain.rules, rules]).toEqual([['body/required-section'], ['body/required-section']]);
    expect((await gate(repo, settings, { body }, 'body')).rules).toEqual(rules);
    expect((await gate(repo, settings, { body: body.replace('a minute', '60 s') })).rules).toEqual(
      [],
    );
  });
});

it.each(['llm.example.com/v1', 'file:///v1', 'https://me:hunter2@llm.example.com/v1'])(
  'refuses the address %s without repeating it',
  async (url) => {
    const settings = `describe: { model: { url: "${url}", name: small } }`;

    await expect(contextOf(told, { settings })).rejects.toThrow(
      /^[^@]*describe\.model\.url is not valid: expected a web address with no login[^@]*$/,
    );
  },
);

it("takes the key and its copies out of the environment, but not the forge's token or a mere word", () => {
  const key = 'k'.repeat(20);
  const env = { PR_SHIP_MODEL_KEY: ` ${key}\n`, OPENAI_API_KEY: key, GH_TOKEN: key, HOME: '/h' };
  const wordy = { 'INPUT_MODEL-KEY': 'none', COLOUR: 'none' };

  expect([takeModelKey(env), env]).toEqual([key, { GH_TOKEN: key, HOME: '/h' }]);
  expect([takeModelKey(wordy), wordy]).toEqual(['none', { COLOUR: 'none' }]);
});
