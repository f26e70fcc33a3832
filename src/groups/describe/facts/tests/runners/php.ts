import { below } from '../../../../../project/folder.js';
import { dig, parseJson, stringsOf } from '../../../../../support/formats.js';
import { argument, joinedAfter, stemOf, type TestRunner } from './runner.js';

const CONFIG = /^phpunit(?:\.dist)?\.xml(?:\.dist)?$/;

export const php: TestRunner = {
  file: /Test\.php$/,
  holdsTests: ({ text }) => !/^abstract class /m.test(text),
  async wayTo({ path, folder: start }) {
    // The packages of one repository often share the tests' set-up at its root.
    for (const folder of start.lineage.filter((one) => one.has('composer.json'))) {
      const manifest = await parseJson((await folder.read('composer.json')) ?? '', 'composer.json');
      const needs = (name: string): boolean => Boolean(dig(manifest, 'require-dev', name));
      if (
        !needs('phpunit/phpunit') &&
        !needs('pestphp/pest') &&
        !folder.mayHold([{ file: CONFIG }])
      )
        continue;
      const isBridged = needs('symfony/phpunit-bridge') && !needs('phpunit/phpunit');
      const program = needs('pestphp/pest') ? 'pest' : isBridged ? 'simple-phpunit' : 'phpunit';
      const [bin = 'vendor/bin'] = stringsOf(dig(manifest, 'config', 'bin-dir'));
      // Before version 10, PHPUnit takes one path and passes over the others.
      const naming = (paths: readonly string[]): string =>
        paths.length === 1 || program === 'pest'
          ? paths.map(argument).join(' ')
          : joinedAfter('--filter ', '|')(paths.map(stemOf));
      const command = argument(`${bin.replace(/\/$/, '')}/${program}`);
      return { folder, command, target: below(folder, path), naming };
    }
    return undefined;
  },
};
