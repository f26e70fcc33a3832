import { below } from '../../../../../project/folder.js';
import { quote } from '../../../../../support/shell.js';
import { byPath, nearest, type TestRunner, textsIn } from './runner.js';

const MANIFEST = /^(?:Gemfile|gems\.rb)$|\.gemspec$/;

export const ruby: TestRunner = {
  file: /(?:_spec|_test|(?:^|\/)(?:test|spec|tc)_(?!helper)[^/]*)\.rb$/,
  holdsTests: ({ text }) =>
    /^\s*(?:def test_|(?:RSpec\.)?(?:describe|feature|test|it|should)\b)/m.test(text),
  async wayTo({ path, text, folder: start }) {
    const folder = nearest(start, MANIFEST);
    if (!folder) return undefined;
    const target = below(folder, path);
    const hasRspec =
      folder.has('.rspec') || /\brspec|RSpec/.test(text + (await textsIn(folder, MANIFEST)));
    if (
      path.endsWith('_spec.rb') &&
      (hasRspec || !/minitest/.test(await textsIn(folder, MANIFEST)))
    )
      return byPath(folder, 'bundle exec rspec', path);
    const programs = (await folder.resolve('bin'))?.names ?? [];
    if (programs.includes('rails')) return byPath(folder, 'bin/rails test', path);
    const hasTask = /TestTask|\btask[ (]+:?["']?test\b/.test(await textsIn(folder, /^[Rr]akefile/));
    // A file that loads nothing counts on the task to load its helper.
    if (!/^\s*require/m.test(text))
      return hasTask ? { folder, command: 'bundle exec rake test' } : undefined;
    const [top = 'test'] = target.split('/');
    const command = `bundle exec ruby -Ilib ${quote(`-I${top}`)}`;
    // Ruby runs one file and hands it the others as arguments.
    const wider = hasTask ? 'bundle exec rake test' : undefined;
    return { folder, command, target, most: 1, wider: () => wider };
  },
};
