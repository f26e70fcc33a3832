import { flagsOf } from './arguments.js';
import type { Command } from './command.js';

const EXIT_CODES = 'Exit codes: 0 passed, 1 found an error, 2 could not run.';

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}`).join('\n');
}

export function overview(commands: Readonly<Record<string, { readonly summary: string }>>): string {
  return [
    'pr-ship checks, describes, labels and opens pull requests.',
    'Usage: pr-ship <command> [flags]',
    `Commands:\n${columns(Object.entries(commands).map(([name, { summary }]) => [name, summary]))}`,
    'Run `pr-ship <command> --help` for its flags, or `pr-ship --version`.',
    EXIT_CODES,
  ].join('\n\n');
}

export function commandHelp(name: string, command: Command): string {
  const flags = Object.entries(flagsOf(command)).map(
    ([flag, { value, help }]) => [`--${flag}${value ? ` ${value}` : ''}`, help] as const,
  );
  return [
    `Usage: pr-ship ${name}${command.argument ? ` [${command.argument}]` : ''} [flags]`,
    command.about,
    `Flags:\n${columns(flags)}`,
    `Examples:\n${command.examples.map((example) => `  ${example}`).join('\n')}`,
    EXIT_CODES,
  ].join('\n\n');
}
