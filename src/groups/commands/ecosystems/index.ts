import type { KnownTool, Stack } from '../stack.js';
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

let tools: readonly KnownTool[] | undefined;

export function knownTools(): readonly KnownTool[] {
  tools ??= STACKS.flatMap((stack) =>
    stack.tools.map((tool) => ({ provider: stack.provider, ...tool, stack })),
  );
  return tools;
}
