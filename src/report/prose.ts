// The Markdown of a rule's declaration, for readers who do not have the docs beside them.

/** Links lead to pages of the docs, which are not shipped, so only their words are kept. */
export function unlinked(markdown: string): string {
  return markdown.replace(/(`[^`]*`)|\[([^\]]+)\]\([^)]+\)/g, '$1$2');
}

/** A code span is never broken, so that it can be copied. */
export function wrap(text: string, width: number, indent = ''): string {
  const lines: string[] = [];
  for (const word of text.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(indent + word);
  }
  return lines.join('\n');
}

/** A table is too wide for a terminal, so each row becomes a name with its cells below. */
function tableText(table: string, width: number): string {
  const cellsOf = (row: string): string[] =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
  const [headings = [], , ...rows] = table.split('\n').map(cellsOf);
  const lines = rows.flatMap(([name, ...cells]) => [
    `  ${name}`,
    ...cells.map((cell, index) => cell && wrap(`${headings[index + 1]}: ${cell}`, width, '    ')),
  ]);
  return lines.filter(Boolean).join('\n');
}

/** A paragraph, a table or fenced code, for a terminal of this width. */
export function blockText(block: string, width: number): string {
  if (block.startsWith('```'))
    return block.split('\n').slice(1, -1).join('\n').replace(/^/gm, '  ');
  return (block.startsWith('|') ? tableText : wrap)(unlinked(block), width);
}
