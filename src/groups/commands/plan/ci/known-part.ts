import type { Word } from '../../../../support/shell-parser.js';
import type { Use } from '../../script/use.js';

const OF_UNKNOWN_VALUE = /[$`]|\{\{|^\{\}$/;
const LISTS_FILES = /^(?:xargs|find)$/;
const IN_A_CONTAINER = /^(?:docker|podman)$/;
/** Without the value of such an option, the tool would judge by other rules. */
const SETS_RULES = /^-c$|^--?[\w-]*(?:config|rcfile|ignore|exclude|select|skip|disable)/;

interface KnownPart {
  readonly use: Use;
  /** What was taken out may have been its files. */
  readonly lacksFiles: boolean;
  readonly lacksRules: boolean;
}

/** Nothing tells an option from a switch. One without its value would crash, so both go. */
function mayTakeValue(word: string, { tool }: Use): boolean {
  const isMode = tool.checksWith?.test(word) || tool.writesWith?.test(word);
  return /^--?\w[^=]*$/.test(word) && !isMode;
}

/** A use without the words whose values only its job has. The flags that are known still count. */
export function knownPartOf(use: Use): KnownPart {
  const wrappers = use.command.slice(0, use.at).map(({ text }) => text);
  const [program, ...args] = use.command.slice(use.at);
  const kept: Word[] = [];
  const isListed = wrappers.some((word) => LISTS_FILES.test(word));
  let [lacksFiles, lacksRules] = [isListed, false];
  for (const word of args.filter(({ text }) => !(isListed && /^[+;]$/.test(text)))) {
    const previous = kept.at(-1)?.text ?? '';
    if (!OF_UNKNOWN_VALUE.test(word.raw)) kept.push(word);
    else if (word.text.startsWith('-')) lacksRules ||= SETS_RULES.test(word.text);
    else if (mayTakeValue(previous, use))
      lacksRules = SETS_RULES.test(kept.pop()?.text ?? '') || lacksRules;
    else lacksFiles = true;
  }
  const isWrapped =
    isListed || wrappers.some((word) => IN_A_CONTAINER.test(word) || OF_UNKNOWN_VALUE.test(word));
  const start = isWrapped ? [] : use.command.slice(0, use.at);
  const command = [...start, ...(program ? [program] : []), ...kept];
  return { use: { ...use, command, at: start.length }, lacksFiles, lacksRules };
}
