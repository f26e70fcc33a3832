import { tsPlugin } from '@sveltejs/acorn-typescript';
import type { AnyNode, Options, Program, Property, SpreadElement } from 'acorn';
import { Parser } from 'acorn';
import { dig, unreadable } from './formats.js';

/** What a JavaScript or TypeScript config file exports, as far as its text tells. */
interface Exported {
  /** Each part that only running the file would give is `undefined`. */
  readonly value: unknown;
  /** Whether there is no such part, and no statement that could change the value. */
  readonly isLiteral: boolean;
}

/** Neither strictly a module nor a script: CommonJS may use words that a module reserves. */
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  locations: true,
  allowImportExportEverywhere: true,
  allowAwaitOutsideFunction: true,
};
const EXPORT = 'module.exports';
const TYPE_ONLY = /^TS(?:As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/;
const DOES_NOTHING = /^(?:Import|TSInterface|TSTypeAlias)Declaration$|^EmptyStatement$/;

function parse(source: string, origin: string): Program {
  const parser = Parser.extend(tsPlugin());
  // The plugin backtracks, for minutes on two dozen nested generics, so its tokens are rationed.
  const nextToken = Reflect.get(parser.prototype, 'nextToken');
  let left = 1000 + 4 * source.length;
  Reflect.set(parser.prototype, 'nextToken', function (this: Parser): void {
    if (left-- < 0) throw new RangeError('It is nested too deeply.');
    nextToken.call(this);
  });
  try {
    return parser.parse(source, OPTIONS);
  } catch (error) {
    throw unreadable(origin, 'JavaScript', error);
  }
}

/** What a function's body gives at its end. */
function resultOf(body: AnyNode): AnyNode | null | undefined {
  if (body.type !== 'BlockStatement') return body;
  const last = body.body.at(-1);
  return last?.type === 'ReturnStatement' ? last.argument : undefined;
}

/** The file is never run. `known` gives the values of names that it may import. */
export function readObjectLiteral(source: string, origin: string, known: object = {}): Exported {
  let isLiteral = true;
  const constants = new Map<unknown, unknown>(Object.entries({ ...known, Infinity }));
  const textOf = ({ start, end }: AnyNode): string => source.slice(start, end);
  const computed = (guess?: unknown): unknown => {
    isLiteral = false;
    return guess;
  };

  function entryOf(node: Property | SpreadElement): [unknown, unknown] {
    if (node.type === 'SpreadElement' || node.computed) return ['', computed()];
    return [dig(node.key, 'name') ?? evaluate(node.key), evaluate(node.value)];
  }

  function evaluate(node?: AnyNode | null): unknown {
    switch (node?.type) {
      case 'Literal':
        return node.value;
      case 'TemplateLiteral':
        return node.expressions.length > 0 ? computed() : node.quasis[0]?.value.cooked;
      case 'ArrayExpression':
        return node.elements.map(evaluate);
      case 'ObjectExpression':
        return Object.fromEntries(node.properties.map(entryOf));
      case 'Identifier':
      case 'MemberExpression':
        return constants.get(textOf(node)) ?? computed();
      case 'CallExpression': {
        // A helper that merges configs takes the file's own one last.
        const last = node.arguments.at(-1);
        if (textOf(node.callee) !== 'defineConfig') return computed(evaluate(last));
        return last?.type === 'ArrowFunctionExpression'
          ? computed(evaluate(resultOf(last.body)))
          : evaluate(last);
      }
      default:
        return TYPE_ONLY.test(node?.type ?? '')
          ? evaluate(dig(node, 'expression') as AnyNode)
          : computed();
    }
  }

  function read(node?: AnyNode | null): unknown {
    switch (node?.type) {
      case 'VariableDeclaration':
        return node.declarations.map(read);
      case 'VariableDeclarator':
        if (node.init && /^require\([^()]*\)$/.test(textOf(node.init))) return;
        return constants.set(dig(node.id, 'name'), evaluate(node.init));
      case 'ExportNamedDeclaration':
        return read(node.declaration);
      case 'ExpressionStatement':
        return node.directive ?? read(node.expression);
      case 'ExportDefaultDeclaration':
        return constants.set(EXPORT, evaluate(node.declaration));
      case 'AssignmentExpression':
        return textOf(node.left) === EXPORT
          ? constants.set(EXPORT, evaluate(node.right))
          : computed();
      default:
        return DOES_NOTHING.test(node?.type ?? '') || computed();
    }
  }

  parse(source, origin).body.forEach(read);
  return { value: constants.get(EXPORT), isLiteral };
}
