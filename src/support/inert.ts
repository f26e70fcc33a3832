/**
 * Untrusted text for a terminal or a job log: it cannot move the cursor, reorder a line, or give
 * the runner a command, which is `::` at the start of a line or `##[` anywhere in it. The runner's
 * comparisons may skip invisible characters, so those count for nothing here either.
 */
export function inertText(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replace(/^((?:[^\S\n\ufeff]|\p{DI})*):\p{DI}*(?=:)/gmu, '$1: ')
    .replace(/#(?=\p{DI}*\[)(?<=#\p{DI}*#)/gu, '# ');
}

/** The same, for a place that has room for one line. */
export function inertLine(text: string): string {
  return inertText(text).replaceAll('\n', ' ');
}
