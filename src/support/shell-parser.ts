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

/** What the syntax around a command says about it. */
interface Surroundings {
  readonly shell: Shell;
  /** It is in a branch, a loop or a function, or comes after `||`. */
  readonly conditional?: boolean;
  /** `|| true` or the like follows it. */
  readonly excused?: boolean;
  /** Its output goes into a substitution, a pipe or a file. */
  readonly captured?: boolean;
  /** The text of the pipeline that leads into it, with the last bar. */
  readonly feed?: string;
}

/** A program with its arguments, after any variables that are set for it; or only such variables. */
export interface SimpleCommand extends Surroundings {
  readonly words: readonly Word[];
  /** How many lines of the script come before it. */
  readonly line: number;
}

interface Walk {
  /** The text that positions count in. */
  readonly source: string;
  /** Input here is a script for a shell. */
  readonly feeds: boolean;
  readonly depth: number;
}

/** just and Task fill these in before a shell sees them, so their brackets and bars are not its own. */
const TEMPLATE = /\{\{[^\n$`<>]{0,200}?\}\}/g;
/** A shell would drop these backslashes, but npm on Windows does not use one. */
const WINDOWS_PATH = /^[\w.-]+(?:\\[\w.-]{2,})+$/;
const SHELL = /(?:^|\/)(?:ba|da|z)?sh$/;
const KEYWORDS = wordSet('if then elif else fi while until do done esac ! { }');
const BRANCHES = wordSet('CaseItem Elif For While Function');
const SUBSTITUTIONS = wordSet('CommandExpansion ProcessSubstitution');
const EXCUSE = /^(?:true|:|echo|exit 0)$/;
const MAX_DEPTH = 100;
/** The parser takes seconds on this much of `$($($(`. */
const MAX_CHARACTERS = 128 * 1024;

function wordOf(node: CommandArgument): Word {
  const raw = node.text;
  if (node.type === 'Word') return { text: WINDOWS_PATH.test(raw) ? raw : node.value, raw };
  return { text: node.value.type === 'Word' ? `${node.name}=${node.value.value}` : raw, raw };
}

function wordsOf(node: SyntaxNode): Word[] {
  if (node.type !== 'Command') return [];
  const assignments = node.prefix.filter((item) => item.type === 'Assignment');
  return [...assignments, ...(node.name ? [node.name] : []), ...node.args].map(wordOf);
}

/** Counts the lines before the furthest position that it has been given. */
function lineCounter(text: string): (position: number) => number {
  let [furthest, lines] = [0, 0];
  return (position) => {
    for (; furthest < position; furthest++) if (text[furthest] === '\n') lines++;
    return lines;
  };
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

function redirectionOf(node: SyntaxNode): Partial<Surroundings> {
  const redirects = node.type === 'Command' ? node.redirects : [];
  const captured = redirects.some(
    (one) => one.type === 'Redirect' && !one.descriptor && /^&?>>?$/.test(one.operator),
  );
  return captured ? { captured } : {};
}

function isExcuse(node: SyntaxNode | undefined): boolean {
  if (node?.type !== 'Command') return false;
  const name = node.name?.text ?? '';
  return EXCUSE.test(name === 'exit' ? `exit ${node.args[0]?.text}` : name);
}

/** What a node adds to the surroundings of one of its children. */
function around(child: SyntaxNode, node: SyntaxNode, source: string): Partial<Surroundings> {
  if (BRANCHES.has(node.type) || (node.type === 'If' && child !== node.clause))
    return { conditional: true };
  if (node.type === 'Pipeline') {
    const start = node.commands[0]?.pos ?? child.pos;
    const feed = source.slice(start, child.pos).trim() || undefined;
    return { feed, ...(child !== node.commands.at(-1) && { captured: true }) };
  }
  if (SUBSTITUTIONS.has(node.type)) return { captured: true };
  if (node.type !== 'AndOr') return {};
  const { commands, operators } = node;
  const firstFallback = commands[operators.indexOf('||') + 1];
  if (!firstFallback || !operators.includes('||')) return {};
  return {
    ...(child.pos >= firstFallback.pos && { conditional: true }),
    ...(operators.at(-1) === '||' && isExcuse(commands.at(-1)) && { excused: true }),
  };
}

/** Takes whatever stands between two operators for a command. It may see too many, but loses none. */
function roughCommands(script: string): SimpleCommand[] {
  const shell = {};
  // The `$` of a substitution stays behind, as a word of unknown value.
  const pieces = script.replace(/(?<!\S)#.*|\\\r?\n|\d?>&\d/g, ' ').split(/[\n;&|()`]/);
  return pieces.flatMap((piece) => {
    const raws = piece.match(/\S+/g) ?? [];
    const start = raws.findIndex((raw) => !KEYWORDS.has(raw));
    const words = raws.slice(start).map((raw) => ({ raw, text: raw.replace(/["']/g, '') }));
    return start < 0 || /^(?:for|\$)$/.test(raws[start] ?? '') ? [] : [{ words, shell, line: 0 }];
  });
}

/**
 * Every simple command that a script could run, in any branch, function or substitution, in order.
 * Nothing expands. Recipes hold make's functions and other languages too, and after a syntax error
 * the parser leaves commands out, so what it refuses is read roughly.
 */
export function commandsIn(script: string): SimpleCommand[] {
  if (script.length > MAX_CHARACTERS) return roughCommands(script);
  const plain = script
    .replace(TEMPLATE, (template) => template.replace(/[()|]/g, ' '))
    .replaceAll('\r\n', '\n');
  const commands: SimpleCommand[] = [];
  const lineAt = lineCounter(plain);
  const visit = (node: SyntaxNode, outer: Surroundings, walk: Walk): void => {
    if (walk.depth > MAX_DEPTH || (node.type === 'Script' && node.errors?.length))
      throw new SyntaxError();
    const forks = node.type === 'Script' || node.type === 'Subshell';
    const here = forks ? { ...outer, shell: { parent: outer.shell }, feed: undefined } : outer;
    const source = (node.type === 'Script' && node.source) || walk.source;
    const inner = { source, depth: walk.depth + 1, feeds: walk.feeds || startsShell(node) };
    const line = lineAt(node.type === 'Command' && source === plain ? node.pos : 0);
    const input = inputOf(node);
    if (inner.feeds && input) visit(parse(input), here, { ...inner, source: input, feeds: false });
    else
      forEachChild(node, (child) =>
        visit(child, { ...here, ...around(child, node, source) }, inner),
      );
    const words = wordsOf(node);
    if (words.length > 0) commands.push({ ...here, ...redirectionOf(node), words, line });
  };
  try {
    visit(parse(plain), { shell: {} }, { source: plain, feeds: false, depth: 0 });
    return commands;
  } catch {
    // The parser itself runs out of stack on a chain of thousands of function headers.
    return roughCommands(plain);
  }
}
