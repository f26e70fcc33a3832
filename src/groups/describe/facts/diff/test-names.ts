import type { Hunk } from '../../../../change/hunks.js';
import { wordCount, wordsOf } from '../../../../conventions/english.js';
import { isTest, isTestData } from '../../../../project/file-kinds.js';
import { likeness } from '../../../../support/code-words.js';
import { groupBy } from '../../../../support/group-by.js';

export interface NewTest {
  readonly path: string;
  /** As it is typed. */
  readonly name: string;
  /** The name as words. */
  readonly says: string;
}

const QUOTED = String.raw`(?<quote>["'\x60])(?<phrase>(?:\\.|(?!\k<quote>)[^\\]){1,200})\k<quote>`;
/** Each has the group `phrase` or `name`. */
const FORMS = [
  // JavaScript, Ruby, Elixir, Dart, Swift, Pest, Kotest, Bats, Catch2, and Go's subtests.
  String.raw`^\s*(?:(?:it|test)(?:\.(?:concurrent|serial|only))?|Deno\.test|specify|scenario|should|@test|TEST_CASE|It|t\.Run)[ (]\s*${QUOTED}`,
  String.raw`^\s*@(?:DisplayName|Test)\(${QUOTED}`,
  String.raw`^\s*(?:@Test )?fun \x60(?<phrase>[^\x60]+)\x60`,
  String.raw`^\s*Scenario(?: Outline)?: (?<phrase>.+)`,
  String.raw`^\s*(?:[a-z]+ )*(?:def|func|function|void) (?:\([^()]*\) )?(?<name>[Tt]est\w+)`,
  String.raw`^\s*TEST(?:_F)?\(\w+, (?<name>\w+)`,
].map((form) => new RegExp(form));
/** A row of a table of cases, which in other languages could be any record. */
const GO_CASE = new RegExp(String.raw`^\s*\{?(?:name|desc|description):\s+${QUOTED}`);
/** These make a test of the next function. */
const MARK =
  /^\s*(?:@(?:Parameterized)?Test\b|#\[(?:\w+::)?(?:rs)?test\b|\[(?:Fact|Theory|Test)|#\[Test\])/i;
const MARKED = /\b(?:fn|fun|func|function|void|Task) (?<name>\w+) ?\(/;
const FEWEST_WORDS = 3;
const MOST_COMPARISONS = 10_000;
/** Between words, also around the "A" of `ParsedAsASingleWord`. */
const JOINT = /(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g;

function testsIn(path: string, lines: readonly string[]): NewTest[] {
  const forms = isTest(path) ? [...FORMS, ...(path.endsWith('.go') ? [GO_CASE] : [])] : [];
  let isMarked = false;
  return lines.flatMap((whole) => {
    const line = whole.slice(0, 300);
    isMarked ||= MARK.test(line);
    const match = [...forms, ...(isMarked ? [MARKED] : [])].find((form) => form.test(line));
    const { phrase, name = phrase } = match?.exec(line)?.groups ?? {};
    if (name === undefined) return [];
    isMarked = false;
    const says =
      phrase?.replace(/\\(["'])/g, '$1') ??
      wordsOf(name.replace(JOINT, ' '))
        .join(' ')
        .replace(/^test /, '');
    return [{ path, name, says }];
  });
}

/** A name with a hole in it, or a mere label, says nothing without its code. */
function isTelling({ says }: NewTest): boolean {
  return wordCount(says) >= FEWEST_WORDS && !/[$#]\{|%[sdijv]/.test(says);
}

/** Without the test most like each old one, which is that one reworded. */
function withoutSuccessors(now: readonly NewTest[], old: readonly NewTest[]): NewTest[] {
  if (now.length * old.length > MOST_COMPARISONS) return [];
  const left = [...now];
  for (const { says } of old) {
    const scores = left.map((test) => likeness(wordsOf(test.says), wordsOf(says)));
    left.splice(scores.indexOf(Math.max(...scores)), 1);
  }
  return left;
}

/** The tests that the change adds: none that it moves or switches on, and none that takes another's place. */
export function newTestsIn(hunks: readonly Hunk[]): NewTest[] {
  const switchedOn = (line: string): string => line.replace(/\.skip\b|\bx(?=it\b|test\b)/, '');
  const own = hunks.filter(
    ({ path }) => (isTest(path) || path.endsWith('.rs')) && !isTestData(path),
  );
  const read = [...groupBy(own, ({ path }) => path)].map(([path, inFile]) => ({
    old: inFile.flatMap(({ removed }) => testsIn(path, removed.map(switchedOn))),
    now: inFile.flatMap(({ added }) => testsIn(path, added)),
  }));
  const known = new Set(read.flatMap(({ old }) => old.map(({ says }) => says)));
  const fresh = read
    .flatMap(({ old, now }) => withoutSuccessors(now, old))
    .filter((test) => !known.has(test.says) && isTelling(test));
  return [...new Map(fresh.map((test) => [test.says, test])).values()];
}
