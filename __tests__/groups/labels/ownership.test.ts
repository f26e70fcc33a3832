import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import type { LabelEvent } from '../../../src/core/pull.js';
import { recordedLabels, recordLabels } from '../../../src/groups/labels/marker.js';
import { UserError } from '../../../src/support/errors.js';
import { branchWith, event } from './harness.js';

let plan: Awaited<ReturnType<typeof branchWith>>;
beforeAll(async () => {
  plan = await branchWith();
});

const existing = ['bug', 'enhancement', 'feature', 'documentation', 'do-not-merge'];
const marked = (...labels: string[]) =>
  `Text\n\n<!-- pr-ship:labels v1 ${JSON.stringify(labels)} -->`;
const fix = { title: 'fix: mend x', existing };
const docs = { title: 'docs: explain x', existing };

describe('a label that pr-ship added', () => {
  it('is recorded in the body, if it really was added', async () => {
    const { add, record } = await plan(fix);
    expect(record?.(add)('Text')).toBe(marked('bug'));
    expect(record?.([])('Text')).toBe('Text');
  });

  it('costs no write and no look at the events while it fits', async () => {
    const result = await plan({ ...fix, labels: ['bug'], body: marked('bug') });
    expect(result).toEqual({ create: [], add: [], remove: [], violations: [], eventCalls: 0 });
  });

  it('makes way when the title changes', async () => {
    const events = [event('added', 'bug')];
    const result = await plan({ ...docs, labels: ['bug'], body: marked('bug'), events });
    expect(result).toMatchObject({ add: ['documentation'], remove: ['bug'] });
    expect(result.record?.(result.add)(marked('bug'))).toBe(marked('documentation'));
  });

  it('comes back when it fits again after pr-ship removed it', async () => {
    const events = [event('added', 'bug'), event('removed', 'bug')];
    expect((await plan({ ...fix, events })).add).toEqual(['bug']);
  });

  it('stays off once a person removes it, even if the marker is lost, and so do its synonyms', async () => {
    const events = [event('added', 'enhancement'), event('removed', 'enhancement', 'ada')];
    expect((await plan({ title: 'feat: add x', existing, events })).add).toEqual([]);
  });

  it('stays off once another bot removes it', async () => {
    const events = [event('added', 'bug'), event('removed', 'bug', 'triage[bot]')];
    expect((await plan({ ...fix, body: marked('bug'), events })).add).toEqual([]);
  });

  it('belongs to a person who takes it off and puts it on again', async () => {
    const events = [
      event('added', 'bug'),
      event('removed', 'bug', 'ada'),
      event('added', 'bug', 'ada'),
    ];
    const { remove } = await plan({ ...docs, labels: ['bug'], body: marked('bug'), events });
    expect(remove).toEqual([]);
  });
});

describe('a marker that the author edits', () => {
  it.each([
    ["a maintainer's label", 'bug', [event('added', 'bug', 'ada')]],
    ["another workflow's verdict", 'risk: high', [event('added', 'risk: high')]],
    ['a label that no event shows', 'bug', []],
    ["another workflow's do-not-merge", 'do-not-merge', [event('added', 'do-not-merge')]],
  ])('does not strip %s', async (_, label, events) => {
    const { remove } = await plan({ ...docs, labels: [label], body: marked(label), events });
    expect(remove).toEqual([]);
  });

  it('does not keep a label from being added', async () => {
    expect((await plan({ ...fix, body: marked('bug') })).add).toEqual(['bug']);
  });
});

describe('when the events cannot be read', () => {
  const events = new UserError('GitHub refused.', 'Grant pull-requests: read.');

  it('adds a new label, removes none and says so', async () => {
    const result = await plan({ ...docs, labels: ['bug'], body: marked('bug'), events });
    expect(result).toMatchObject({
      add: ['documentation'],
      remove: [],
      violations: [{ rule: 'labels/history', fix: 'Grant pull-requests: read.' }],
    });
  });

  it('puts back no label that was there before', async () => {
    expect((await plan({ ...fix, body: marked('bug'), events })).add).toEqual([]);
    expect((await plan({ ...fix, author: 'renovate[bot]', events })).add).toEqual([]);
  });
});

it("labels Dependabot's pull request without touching its body", async () => {
  const { add, record } = await plan({ ...fix, author: 'dependabot[bot]' });
  expect({ add, record }).toEqual({ add: ['bug'], record: undefined });
});

it('writes no marker into the body of a self-hosted Renovate', async () => {
  const { add, record } = await plan({
    ...fix,
    author: 'deps',
    body: '<!--renovate-debug:e30=-->',
  });
  expect({ add, record }).toEqual({ add: ['bug'], record: undefined });
});

it('asks for no events before the pull request exists', async () => {
  expect(await plan({ ...fix, number: undefined })).toMatchObject({ add: ['bug'], eventCalls: 0 });
});

it("stays within GitHub's 100 labels", async () => {
  const labels = Array.from({ length: 100 }, (_, index) => `other ${index}`);
  expect((await plan({ ...fix, labels })).add).toEqual([]);
});

it("never undoes a person's change, and settles in one run, whatever happens between runs", async () => {
  const step = fc.oneof(
    fc.record({ title: fc.constantFrom(fix.title, docs.title, 'feat: add x') }),
    fc.record({ toggle: fc.constantFrom(...existing) }),
    fc.record({ body: fc.subarray(existing).map((labels) => marked(...labels)) }),
  );
  const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
    const pull = { ...fix, body: '', labels: [] as string[], events: [] as LabelEvent[] };
    const toggle = (label: string, actor?: string) => {
      const isOn = pull.labels.includes(label);
      pull.labels = isOn ? pull.labels.filter((other) => other !== label) : [...pull.labels, label];
      pull.events.push(event(isOn ? 'removed' : 'added', label, actor));
    };
    const touched = new Set<string>();
    for (const change of steps) {
      if ('toggle' in change) toggle(change.toggle, 'ada');
      if ('toggle' in change) touched.add(change.toggle);
      else Object.assign(pull, change);
      const { add, remove, record } = await plan(pull);
      expect([...add, ...remove].filter((label) => touched.has(label))).toEqual([]);
      for (const label of [...add, ...remove]) toggle(label);
      pull.body = record?.(add)(pull.body) ?? pull.body;
      expect(await plan(pull)).toMatchObject({ add: [], remove: [] });
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});

describe('the marker', () => {
  it('holds any name and leaves any text as it was', () => {
    const text = fc.array(fc.constantFrom('a', '\n', '\r\n', '```', '`', '<!--', '-->', ' '));
    const name = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('a --> b', '"', '\\'));
    const property = fc.property(text, name, (pieces, label) => {
      const body = pieces.join('');
      const edit = recordLabels([label], []);
      expect(edit(body)).toContain(body);
      expect(recordedLabels(edit(body))).toEqual([label]);
      expect(edit(edit(body))).toBe(edit(body));
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  it('is updated where it stands, with text and CRLF below it', () => {
    const edited = recordLabels(['ci'], ['bug'])(`${marked('bug')}\r\nMore`);
    expect(edited).toBe(`${marked('ci')}\r\nMore`);
  });

  it.each([
    ['quoted in code', `\`\`\`\n${marked('bug')}\n\`\`\``],
    ['damaged', '<!-- pr-ship:labels v1 ["bug" -->'],
    ['of a later version', '<!-- pr-ship:labels v2 ["bug"] -->'],
  ])('says nothing when %s', (_, body) => {
    expect(recordedLabels(body)).toEqual([]);
  });

  it.each([
    ['has a later version of it', '<!-- pr-ship:labels v2 {} -->'],
    ['has no room for it', 'x'.repeat(65_530)],
  ])('is not written to a body that %s', (_, body) => {
    expect(recordLabels(['bug'], [])(body)).toBe(body);
  });
});
