/** Subjects that are true, but that no one would put in a summary or a title. */
const HOUSEKEEPING = [
  // GitHub's and bots' own.
  /(?:update|create|delete) \S+\.\w+|apply suggestions? from .*|rename \d+\.\S+ to \d+\.\S+/,
  /(?:ci: )?apply automated fixes|\[(?:autofix\.ci|pre-commit\.ci)\].*/,
  // What goes with any change.
  /(?:(?:add|updat|mov|fix|edit|creat)\w* (?:\S+ ){0,5})?(?:change ?(?:log|set)s?|release[- ]notes?)(?:\.md| entry)?(?: (?:for|about|with) .*)?/,
  /(?:add|update) (?:the |readme )?doc(?:s|umentation)?|(?:add )?(?:more |some |unit )?test(?:s|ing| cases?)?/,
  /(?:re)?run (?:the )?build\b.{0,10}|(?:update|rebuild) dist/,
  // Tidying.
  /(?:sync|rebase)(?: (?:with|on|onto))? (?:branch|fork|main|master|upstream)|(?:add|push) (?:a |the )?fix/,
  /(?:fix: )?(?:(?:apply|run) (?:\S+ ){0,2}|cargo |go )(?:\w*fmt|formatt(?:er|ing)|prettier|linter)/,
  /remove (?:commented|debug)\S*(?: \w+){1,2}|(?:add|remove) (?:a )?newline|[a-z]+/,
];
const SUBJECT = new RegExp(
  `^(?:(?:chore|docs|build|style): )?(?:${HOUSEKEEPING.map(({ source }) => source).join('|')})\\.?$`,
  'i',
);

export function isHousekeeping(subject: string): boolean {
  return SUBJECT.test(subject.trim().slice(0, 200));
}
