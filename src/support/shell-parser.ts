import { type CommandArgument, forEachChild, parse, type SyntaxNode } from 'unbash';
import { wordSet } from './word-list.js';

export interface Word {
  /** Without its quotes. */
  readonly text: string;
  /** As written. */
  readonly raw: string;
}

/** A shell process. A `cd` in a subshell does not move its parent. */
export interface Shell {
  readonly parent?: Shell;
}

/** A program with its arguments, after any variables that are set for it. */
export interface SimpleCommand {
  readonly words: readonly Word[];
  readonly shell: Shell;
}

/** just and Task fill these in before a shell sees them, so their brackets and bars are not its own. */
const TEMPLATE = /\{\{[^\n$`<>]{0,200}?\}\}/g;
/** A shell would drop these backslashes, but npm on Windows does not use one. */
const WINDOWS_PATH = /^[\w.-]+(?:\\[\w.-]{2,})+$/;
const SHELL = /(?:^|\/)(?:ba|da|z)?sh$/;
const KEYWORDS = wordSet('if then elif else fi while until do done esac ! { }');
const MAX_DEPTH = 100;
/** The parser takes seconds on this much of `$($($(`. */
const MAX_CHARACTERS = 128 * 1024;

function wordOf(node: CommandArgument): Word {
  const raw = node.text;
  if (node.type === 'Word') return { text: WINDOWS_PATH.test(raw) ? raw : node.value, raw };
  return { text: node.value.type === 'Word' ? `${node.name}=${node.value.value}` : raw, raw };
}

/** Whether a command, or one in a pipeline, is a shell, to which a here-document is a script. */
function startsShell(node: SyntaxNode): boolean {
  if (node.type === 'Pipeline') return node.commands.some(startsShell);
  return (
    node.type === 'Command' &&
    [node.name, ...node.args].some((word) => SHELL.test(word?.text ?? ''))
  );
}

function inputOf(node: SyntaxNode): string | undefined {
  if (node.type === 'HereDoc') return node.body.text;
  return node.type === 'HereString' ? node.target?.value : undefined;
}

/** Takes whatever stands between two operators for a command. It may see too many, but loses none. */
function roughCommands(script: string): SimpleCommand[] {
  const shell = {};
  const pieces = script.replace(/(?<!\S)#.*|\\\r?\n|\d?>&\d/g, ' ').split(/\$?\(|[\n;&|)`]/);
  return pieces.flatMap((piece) => {
    const raws = piece.match(/\S+/g) ?? [];
    const start = raws.findIndex((raw) => !KEYWORDS.has(raw));
    const words = raws.slice(start).map((raw) => ({ raw, text: raw.replace(/["']/g, '') }));
    return start < 0 || raws[start] === 'for' ? [] : [{ words, shell }];
  });
}

/**
 * Every simple command that a script could run, in any branch, function or substitution, in order.
 * Nothing expands. Recipes hold make's functions and other languages too, and after a syntax error
 * the parser leaves commands out, so what it refuses is read roughly.
 */
export function commandsIn(script: string): SimpleCommand[] {
  if (script.length > MAX_CHARACTERS) return roughCommands(script);
  const commands: SimpleCommand[] = [];
  const visit = (node: SyntaxNode, outer: Shell, feedsShell: boolean, depth: number): void => {
    if (depth > MAX_DEPTH || (node.type === 'Script' && node.errors?.length))
      throw new SyntaxError();
    const shell = node.type === 'Script' || node.type === 'Subshell' ? { parent: outer } : outer;
    const feeds = feedsShell || startsShell(node);
    const input = inputOf(node);
    if (feeds && input) visit(parse(input), shell, false, depth + 1);
    else forEachChild(node, (child) => visit(child, shell, feeds, depth + 1));
    if (node.type !== 'Command' || !node.name) return;
    const assignments = node.prefix.filter((item) => item.type === 'Assignment');
    commands.push({ words: [...assignments, node.name, ...node.args].map(wordOf), shell });
  };
  const plain = script.replace(TEMPLATE, (template) => template.replace(/[()|]/g, ' '));
  try {
    visit(parse(plain.replaceAll('\r\n', '\n')), {}, false, 0);
    return commands;
  } catch {
    // The parser itself runs out of stack on a chain of thousands of function headers.
    return roughCommands(plain);
  }
}
