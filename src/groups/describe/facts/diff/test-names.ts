import type { Hunk } from '../../../../change/hunks.js';
import { wordsOf } from '../../../../conventions/english.js';
import { isTest, isTestData } from '../../../../project/file-kinds.js';

export interface NewTest {
  readonly path: string;
  /** As it is typed. */
  readonly name: string;
  /** The name as words. */
  readonly says: string;
}

const QUOTED = String.raw`(?<quote>["'\x60])(?<phrase>(?:\\.|(?!\k<quote>).){1,200})\k<quote>`;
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
      wordsOf(name)
        .join(' ')
        .replace(/^test /, '');
    return [{ path, name, says }];
  });
}

/** A name with a hole in it, or a mere label, says nothing without its code. */
function isTelling({ says }: NewTest): boolean {
  const words = says.match(/[\p{sc=Han}\p{sc=Hangul}]|\p{L}\S*/gu) ?? [];
  return words.length >= FEWEST_WORDS && !/[$#]\{|%[sdijv]/.test(says);
}

/** The tests that the change adds: none that it moves, and none that takes another's place. */
export function newTestsIn(hunks: readonly Hunk[]): NewTest[] {
  const read = hunks
    .filter(({ path }) => (isTest(path) || path.endsWith('.rs')) && !isTestData(path))
    .map(({ path, removed, added }) => ({
      old: testsIn(path, removed),
      now: testsIn(path, added),
    }));
  const known = new Set(read.flatMap(({ old }) => old.map(({ says }) => says)));
  const fresh = read
    .flatMap(({ old, now }) => (now.length > old.length ? now.slice(old.length) : []))
    .filter((test) => !known.has(test.says) && isTelling(test));
  return [...new Map(fresh.map((test) => [test.says, test])).values()];
}
