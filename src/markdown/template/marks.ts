/** The marks of a heading, a list item or a checkbox, with the spaces after them. */
const MARKS = /^[ \u00a0]*(?:#{1,6}|[-*+]|\d{1,9}[.)])[ \u00a0]+(?:\[[ \u00a0xX]\][ \u00a0]*)?/gm;

/** Many keyboards slip in a no-break space after `#` or `[`, and Markdown then sees only text. */
export function withPlainMarks(template: string): string {
  return template.replace(MARKS, (marks) => marks.replaceAll('\u00a0', ' '));
}
