import { below } from '../../../../../project/folder.js';
import { dotnet } from './dotnet.js';
import { go } from './go.js';
import { javascript } from './javascript/index.js';
import { jvm } from './jvm.js';
import { php } from './php.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { nearest, type TestRunner } from './runner.js';
import { rust } from './rust.js';

const swift: TestRunner = {
  file: /Tests?\.swift$/,
  holdsTests: ({ text }) => /\bfunc test|@Test\b/.test(text),
  async wayTo(file) {
    const folder = nearest(file.folder, /^Package\.swift$/);
    return folder && { folder, command: 'swift test' };
  },
};

const elixir: TestRunner = {
  file: /_test\.exs$/,
  holdsTests: () => true,
  async wayTo(file) {
    const folder = nearest(file.folder, /^mix\.exs$/);
    return folder && { folder, command: 'mix test', target: below(folder, file.path) };
  },
};

export const TEST_RUNNERS: readonly TestRunner[] = [
  javascript,
  python,
  go,
  rust,
  jvm,
  ruby,
  php,
  dotnet,
  swift,
  elixir,
];
