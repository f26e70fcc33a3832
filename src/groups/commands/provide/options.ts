import { wordSet } from '../../../support/word-list.js';

/** The options of installers and wrappers that take the next word as their value. */
const WITH_VALUE = wordSet(`-r --requirement --requirements -c --constraint --constraints -e
  --editable -i --index --index-url --extra-index-url --default-index -f --find-links -t --target
  --prefix --root --python -p --group --only-group --no-group -G --extra --extras -E --no-extra
  --with -w --without --only --with-editable --with-requirements --from --spec --package --project
  --directory -C -P --env-file --config-file --cache-dir --resolution --exclude-newer --no-binary
  --only-binary --upgrade-strategy --progress-bar --pip-args --registry --location --version --git
  --path --features --color --link-mode --no-install-package -tags -ldflags -modfile -W -X`);

export interface Arguments {
  readonly options: readonly (readonly [name: string, value: string])[];
  readonly operands: readonly string[];
}

/** With `isWrapper`, all from the first operand on belongs to the command that it starts. */
export function readArguments(words: readonly string[], isWrapper = false): Arguments {
  const options: [string, string][] = [];
  const operands: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    if (word === '--') return { options, operands: [...operands, ...words.slice(at + 1)] };
    const [, name, value] = /^(--[\w-]*|-[rc](?=\S*\.)|-\w+)=?(.*)$/s.exec(word) ?? [];
    if (name) options.push([name, value || (WITH_VALUE.has(name) ? (words[++at] ?? '') : '')]);
    else if (isWrapper) return { options, operands: words.slice(at) };
    else operands.push(word);
  }
  return { options, operands };
}

/** The values of some options, which have spaces between them. */
export function valuesFor({ options }: Arguments, names: string): string[] {
  const wanted = names.split(' ');
  return options.filter(([name]) => wanted.includes(name)).map(([, value]) => value);
}
