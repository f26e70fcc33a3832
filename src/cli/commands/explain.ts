import type { Config } from '../../config/config.js';
import { DEFAULT_CONFIG_PATH } from '../../config/load.js';
import { UserError } from '../../support/errors.js';
import type { Command, Invocation } from '../command.js';
import { type Entry, entriesOf, introOf } from '../explain/entry.js';
import { lookUp } from '../explain/lookup.js';
import { type Page, renderAll, renderGroup, renderRule } from '../explain/render.js';
import { localConfig } from '../local-config.js';
import { print, printJson, progress } from '../output.js';

/** A broken config is a reason to ask what a rule means, so it stops nothing unless a flag gave it. */
async function readableConfig(invocation: Invocation): Promise<Config | undefined> {
  try {
    return await localConfig(invocation);
  } catch (error) {
    const isGiven = invocation.has('config') || invocation.has('settings');
    if (isGiven || !(error instanceof UserError)) throw error;
    const note = `The config could not be used, so these are the default levels.\n${error.message}\n`;
    progress(note);
    return undefined;
  }
}

function answer(
  name: string | undefined,
  all: readonly Entry[],
  page: Page,
): { json: object; text: string } {
  if (name === undefined) return { json: { rules: all }, text: renderAll(all, page) };
  const rule = all.find(({ id }) => id === name);
  if (rule) return { json: rule, text: renderRule(rule, page) };
  const rules = all.filter(({ group }) => group === name);
  const json = { group: name, intro: introOf(name).join('\n\n'), rules };
  return { json, text: renderGroup(name, rules, page) };
}

export const command: Command = {
  argument: 'RULE',
  about: `Says what a rule means, its level under your config, how to mend a finding and
how to change the level. Given a group, it lists that group's rules; with no
argument, all of them. Works outside a repository.`,
  flags: {},
  examples: [
    'pr-ship explain title/case',
    'pr-ship explain secrets',
    'pr-ship explain --format json',
  ],
  async run(invocation) {
    const [name] = invocation.positionals.map(lookUp);
    const { json, text } = answer(name, entriesOf(await readableConfig(invocation)), {
      width: Math.min(process.stdout.columns || 80, 80),
      configPath: invocation.value('config') ?? DEFAULT_CONFIG_PATH,
    });
    if (invocation.format === 'json') printJson(json);
    else print(text);
    return 0;
  },
};
