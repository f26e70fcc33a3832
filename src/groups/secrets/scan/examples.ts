// Documentation that lives in a source file, where its path cannot give it away.

const COMMENT = /^\s*(?:#(?! *(?:define|if|ifn?def|else|endif|include|pragma)\b)|\/\/|\/?\*|;|-- )/;
const SHOWS_USE =
  /(?<![\w./])(?:examples?(?!\.\w)|e\.g\.|usage|samples?|looks? like|such as)(?!\w)/i;
const TRIPLE_QUOTE = /"""|'''/g;
/** As in Ansible's `EXAMPLES = """`. */
const NAMED_AS_DOCS = /^[ \t]*(?:examples?|documentation|return|usage) ?= ?r?$/i;
const END_OF_SIGNATURE = /^\s*(?:(?:async )?def |class |\)).*:\n$/;
const COMMENT_REACH = 600;
const STRING_REACH = 6000;

/** Without such a word, a value in a comment is as likely a real one that was commented out. */
function isInComment(before: string): boolean {
  const lines = before.split('\n');
  const comment = lines.slice(lines.findLastIndex((line) => !COMMENT.test(line)) + 1);
  return SHOWS_USE.test(comment.join('\n'));
}

function isInLongString(before: string): boolean {
  const quote = [...before.matchAll(TRIPLE_QUOTE)].at(-1)?.index;
  if (quote === undefined) return false;
  const line = before.lastIndexOf('\n', quote) + 1;
  const lead = before.slice(line, quote);
  const above = before.slice(before.lastIndexOf('\n', line - 2) + 1, line);
  const opensDocstring = /^[ \t]+r?$/.test(lead) && END_OF_SIGNATURE.test(above);
  return NAMED_AS_DOCS.test(lead) || (opensDocstring && SHOWS_USE.test(before.slice(quote)));
}

/** Whether what stands at `index` is in a comment or a docstring that says it shows an example. */
export function isExample(text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - STRING_REACH), index);
  return isInComment(before.slice(-COMMENT_REACH)) || isInLongString(before);
}
