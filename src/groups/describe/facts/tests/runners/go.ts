import { posix } from 'node:path';
import { below } from '../../../../../project/folder.js';
import { wordSet } from '../../../../../support/word-list.js';
import { argument, commonFolder, nearest, type TestRunner } from './runner.js';

const TEST = /^func (?:\([^)]*\) )?(?:Test|Example|Fuzz)|^var _ = .*Describe/m;
const BENCHMARK = /^func Benchmark/m;
/** What holds anyway on a usual machine. */
const GIVEN = /^(?:linux|unix|amd64|arm64|cgo|gc|go1\.\d+)$/;
const SYSTEMS = new Map([
  ['windows', 'Windows'],
  ['darwin', 'macOS'],
]);
/** No `-tags` builds these. */
const OUT_OF_REACH = wordSet(`ignore aix android dragonfly freebsd illumos ios js netbsd openbsd
  plan9 solaris wasip1 wasm zos 386 arm riscv64 s390x ppc64le gccgo race`);

/** The words that must hold for a file to be built, by the easiest of its alternatives. */
function conditionsOf(path: string, text: string): string[] {
  const line = /^\/\/go:build (.*)/m.exec(text)?.[1]?.replace(/!\([^)]*\)|![\w.]+/g, '') ?? '';
  const wordsOf = (choice: string): string[] =>
    (choice.match(/[\w.]+/g) ?? []).filter((word) => !GIVEN.test(word));
  const easiest = (choices: string): string[] =>
    choices
      .split('||')
      .map(wordsOf)
      .sort((a, b) => a.length - b.length)[0] ?? [];
  const flat = line.replace(/\(([^()]*)\)/g, (_, inner: string) => easiest(inner).join(' '));
  const suffix = /_([a-z\d]+)_test\.go$/.exec(path)?.[1] ?? '';
  const isPlatform =
    SYSTEMS.has(suffix) || (OUT_OF_REACH.has(suffix) && !/^(?:ignore|race)$/.test(suffix));
  return [...easiest(flat), ...(isPlatform ? [suffix] : [])];
}

const asPackage = (path: string): string => (path === '.' || path === '' ? '.' : `./${path}`);

export const go: TestRunner = {
  file: /_test\.go$/,
  holdsTests: ({ text }) => TEST.test(text) || BENCHMARK.test(text),
  async wayTo({ path, text, folder: start }) {
    const folder = nearest(start, /^go\.mod$/);
    const conditions = conditionsOf(path, text);
    if (!folder || conditions.some((word) => OUT_OF_REACH.has(word))) return undefined;
    const tags = conditions.filter((word) => !SYSTEMS.has(word));
    const flags = [
      ...(tags.length > 0 ? ['-tags', argument(tags.join(','))] : []),
      ...(TEST.test(text) ? [] : ['-bench', '.']),
    ];
    const command = ['go test', ...flags].join(' ');
    return {
      folder,
      command,
      target: asPackage(posix.dirname(below(folder, path))),
      system: conditions.map((word) => SYSTEMS.get(word)).find(Boolean),
      wider: (all) => `${command} ${argument(`${commonFolder(all.map((one) => `${one}/`))}/...`)}`,
    };
  },
};
