import { once } from '../../../support/once.js';
import type { KnownTool, Provider, Stack } from '../stack.js';
import { deno } from './deno.js';
import { dotnet } from './dotnet.js';
import { general } from './general.js';
import { go } from './go.js';
import { javascript } from './javascript.js';
import { jvm } from './jvm.js';
import { php } from './php.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { rust } from './rust.js';
import { workOf } from './work.js';

/** Every ecosystem. A new one costs a file in this folder and a line here. */
export const STACKS: readonly Stack[] = [
  javascript,
  deno,
  python,
  go,
  rust,
  jvm,
  ruby,
  php,
  dotnet,
  general,
];

export const knownTools = once((): readonly KnownTool[] =>
  STACKS.flatMap((stack) =>
    [...stack.tools, ...workOf(stack)].map((tool) => ({
      provider: stack.provider,
      files: stack.sources ?? /./,
      checksWith: tool.checkFlag ? new RegExp(`^${tool.checkFlag}$`) : undefined,
      ...tool,
      stack,
    })),
  ),
);

export function providerOf(program: string): Provider | undefined {
  const tools = knownTools();
  const providers = [...STACKS, ...tools].map(({ provider }) => provider);
  return (
    providers.find(({ programs }) => programs.includes(program)) ??
    tools.find(({ name }) => name === program)?.provider
  );
}
