import { parseArgs } from 'node:util';
import { UserError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';
import { piecesOf } from '../support/text.js';
import { clip, listOf } from '../support/words.js';
import type { Command, Flag, Invocation } from './command.js';

function formatsOf(command: Command): Invocation['format'][] {
  return ['text', 'json', ...(command.formats ?? [])];
}

/** The command's own flags, then those that every command takes. */
export function flagsOf(command: Command): Record<string, Flag> {
  return {
    ...command.flags,
    format: {
      value: formatsOf(command).join('|'),
      help: 'How to print the result (default: text)',
    },
    config: { value: 'FILE', help: 'Config file (default: .github/pr-ship.yml)' },
    settings: { value: 'YAML', help: 'Inline config, laid over the file' },
    help: { help: 'Show this help' },
  };
}

type Refuse = (message: string) => never;

function readFlags(
  flags: ReadonlyMap<string, Flag>,
  args: string[],
  refuse: Refuse,
): { given: Map<string, string[]>; positionals: string[] } {
  const options = Object.fromEntries(
    [...flags].map(([flag, { value }]) => [flag, { type: value ? 'string' : 'boolean' } as const]),
  );
  // Not strict, since Node's own errors suggest no flag.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = new Map<string, string[]>();
  for (const token of tokens.filter((each) => each.kind === 'option')) {
    const flag = token.rawName === '-h' ? 'help' : token.name;
    const shown = clip(token.rawName, 60);
    const { value } =
      flags.get(flag) ??
      refuse(
        `There is no flag ${shown}. Did you mean --${nearest(shown.slice(2), [...flags.keys()])}?`,
      );
    const tookNextFlag = !token.inlineValue && flags.has(token.value?.match(/^--(.+)/)?.[1] ?? '');
    if (value && (token.value === undefined || tookNextFlag))
      refuse(`${shown} needs a value: ${value}.`);
    if (!value && token.value !== undefined) refuse(`${shown} takes no value.`);
    given.set(flag, [...(given.get(flag) ?? []), token.value ?? '']);
  }
  return { given, positionals };
}

export function parseArguments(name: string, command: Command, args: string[]): Invocation {
  const refuse: Refuse = (message) => {
    throw new UserError(message, `See \`pr-ship ${name} --help\`.`);
  };
  const { given, positionals } = readFlags(new Map(Object.entries(flagsOf(command))), args, refuse);
  const extra = positionals[command.argument ? 1 : 0];
  if (extra !== undefined) {
    refuse(`Unexpected argument "${clip(extra, 60)}". Put text that has spaces in quotes.`);
  }
  const formats = formatsOf(command);
  const format = given.get('format')?.at(-1) ?? 'text';
  return {
    cwd: process.cwd(),
    format:
      formats.find((known) => known === format) ??
      refuse(`--format takes ${listOf(formats, formats.length, 'or')}, not "${clip(format, 60)}".`),
    positionals,
    value: (flag) => given.get(flag)?.at(-1),
    list: (flag) => (given.get(flag) ?? []).flatMap((values) => piecesOf(values, /[,\n]/)),
    has: (flag) => given.has(flag),
  };
}

/** Tells it even of a command line that is refused. */
export function asksForJson(args: readonly string[]): boolean {
  const options = { format: { type: 'string' } } as const;
  return parseArgs({ args: [...args], options, strict: false }).values.format === 'json';
}
