import { dig, stringsOf } from '../../support/formats.js';
import { commandLine } from '../../support/shell.js';
import { wordSet } from '../../support/word-list.js';

/** Of the tools that mise knows by a short name, those that their makers also publish here. */
const ON_PYPI = wordSet('ruff black yamllint pre-commit prek typos codespell uv poetry');
const ON_NPM = new Map([
  ['prettier', 'prettier'],
  ['biome', '@biomejs/biome'],
  ['oxlint', 'oxlint'],
  ['oxfmt', 'oxfmt'],
  ['dprint', 'dprint'],
  ['cspell', 'cspell'],
  ['markdownlint-cli2', 'markdownlint-cli2'],
]);
const GO_PACKAGES = new Map([
  ['golangci-lint', 'github.com/golangci/golangci-lint/v2/cmd/golangci-lint'],
  ['actionlint', 'github.com/rhysd/actionlint/cmd/actionlint'],
  ['gofumpt', 'mvdan.cc/gofumpt'],
  ['shfmt', 'mvdan.cc/sh/v3/cmd/shfmt'],
]);

/** `version` is empty for the latest. One of fewer than three numbers stands for all that begin so. */
function installOf(tool: string, version: string): string[] | undefined {
  const [, backend, name = ''] = /^(?:(\w+):)?([^[]*)/.exec(tool) ?? [];
  const short = name.slice(name.lastIndexOf('/') + 1);
  const isRelease = backend !== 'npm' && backend !== 'go' && backend !== 'cargo';
  const npm = backend === 'npm' ? name : isRelease && ON_NPM.get(short);
  const go = backend === 'go' ? name : isRelease && GO_PACKAGES.get(short);
  if (backend === 'pipx' || (isRelease && ON_PYPI.has(short))) {
    const pin = version.split('.').length < 3 ? `==${version}.*` : `==${version}`;
    return ['pip', 'install', short + (version && pin)];
  }
  if (npm) return ['npm', 'install', '--global', `${npm}@${version || 'latest'}`];
  if (!go) return undefined;
  const path = /^1\b/.test(version) ? go.replace('/v2/', '/') : go;
  return ['go', 'install', `${path}@${version ? `v${version}` : 'latest'}`];
}

/** A `[tools]` table as the install commands of the tools' own ecosystems. `lock` is mise.lock. */
export function toolInstalls(tools: unknown, lock: unknown): string[] {
  const versionIn = (entry: unknown): string | undefined => {
    const [first] = [entry].flat();
    return stringsOf(dig(first, 'version') ?? first)[0];
  };
  return Object.entries(tools ?? {}).flatMap(([tool, entry]) => {
    const version = versionIn(dig(lock, 'tools', tool)) ?? versionIn(entry) ?? '';
    const words = installOf(tool, /^v?(\d[\w.-]*)$/.exec(version)?.[1] ?? '');
    return words ? [commandLine(words)] : [];
  });
}
