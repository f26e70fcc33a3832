const TOKEN =
  /\s+|\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`\\$]*`|[\w$.]+|[\s\S]/g;
const CONSTANTS: ReadonlyMap<string, string> = new Map([
  ['RuleConfigSeverity.Disabled', '0'],
  ['RuleConfigSeverity.Warning', '1'],
  ['RuleConfigSeverity.Error', '2'],
  ['Infinity', '1e999'],
]);

/** All that may surround the object: imports, a type, and exporting it at once or by name. */
const MODULE =
  /^(?:(?:import [^;"]{0,200}"[^"]*"|"use strict"|const \{ RuleConfigSeverity \} = require \( "[^"]*" \))(?: ;)? )*(?:(?:module\.exports =|export default) <object>(?: (?:satisfies|as) \w+)?|(?:const|let|var) (\w+)(?: : \w+)? = <object>(?: (?:satisfies|as) \w+)?(?: ;)? (?:module\.exports =|export default) \1)(?: ;)?$/;

function tokensOf(source: string): string[] {
  return (source.match(TOKEN) ?? [])
    .filter((token) => !/^(?:\s|\/[/*])/.test(token))
    .map((token) =>
      /^['`]./s.test(token)
        ? JSON.stringify(token.slice(1, -1).replace(/\\(['\\])/g, '$1'))
        : token,
    );
}

function asJson(tokens: readonly string[]): string {
  return tokens
    .map((token, index) => {
      const next = tokens[index + 1];
      if (token === ',' && (next === '}' || next === ']')) return '';
      return next === ':' && /^\w+$/.test(token) ? `"${token}"` : (CONSTANTS.get(token) ?? token);
    })
    .join(' ');
}

/**
 * The object that a JavaScript or TypeScript file exports, if the file is nothing but that literal.
 * The file is never run, so anything computed gives `undefined`.
 */
export function readObjectLiteral(source: string): unknown {
  const tokens = tokensOf(source);
  const start = tokens.findIndex(
    (token, at) => token === '{' && /^(?:=|default)$/.test(tokens[at - 1] ?? ''),
  );
  const end = tokens.lastIndexOf('}') + 1;
  const outline = [...tokens.slice(0, start), '<object>', ...tokens.slice(end)].join(' ');
  if (start < 0 || !MODULE.test(outline)) return undefined;
  try {
    return JSON.parse(asJson(tokens.slice(start, end)));
  } catch {
    return undefined;
  }
}
