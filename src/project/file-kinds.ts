// What a path alone says about its file. The secret scan and the repository's linters go by this
// and nothing else; `classify` in changed-files.ts adds what .gitattributes says.

import { escapeRegExp, wordList } from '../support/word-list.js';

/** Matches paths that end in one of these names, or lie in one that ends in `/`. `*` is as in a glob. */
export function named(names: string, flags = ''): RegExp {
  const forms = wordList(names).map(
    (name) => name.split('*').map(escapeRegExp).join('[^/]*') + (name.endsWith('/') ? '' : '$'),
  );
  return new RegExp(`(?:^|/)(?:${forms.join('|')})`, flags);
}

function anyMatch(...patterns: RegExp[]): (path: string) => boolean {
  return (path) => patterns.some((pattern) => pattern.test(path));
}

const LOCKFILES = `
  *.lock *.lockfile npm-shrinkwrap.json bun.lockb go.sum go.work.sum Package.resolved
  verification-metadata.xml`;
const VENDORED = `
  node_modules/ bower_components/ vendor/ _vendor/ vendored/ _vendored/ thirdparty/ third-party/
  third_party/ site-packages/ Pods/ .yarn/`;
const GENERATED = `
  dist/ generated/ __generated__/ __snapshots__/ *.snap *.pb.go *.pb.cc *.pb.h *.g.dart *.g.cs
  *.designer.cs *_pb2.py *_pb2.pyi *_pb2_grpc.py *_pb2_grpc.pyi *_gen.go`;
const BUNDLED = /\.(?:min\.(?:[cm]?js|css)|(?:[cm]?js|css)\.map)$/i;
const TEST_FOLDERS = `
  test/ tests/ spec/ specs/ __tests__/ __mocks__/ e2e/ cypress/ testdata/ test-data/ test_data/`;
const CODE = `
  *.vue *.svelte *.astro *.py *.go *.rs *.java *.kt *.kts *.scala *.groovy *.cs *.php *.rb *.erb
  *.swift *.dart *.ex *.exs *.c *.cc *.cpp *.h *.hpp *.sh *.bats *.ps1 *.lua`;

export const isLockfile = anyMatch(named(LOCKFILES), /[^/][-.]lock\.(?:json|ya?ml|hcl)$/);
export const isVendored = anyMatch(named(VENDORED, 'i'));
export const isGenerated = anyMatch(
  named(GENERATED, 'i'),
  BUNDLED,
  /(?:\.gen|[._]generated)\.\w+$/i,
);
export const isDocs = anyMatch(
  named('doc/ docs/ documentation/ *.md *.mdx *.markdown *.rst *.adoc *.asciidoc', 'i'),
);
export const isCode = anyMatch(/\.[cm]?[jt]sx?$/, named(CODE));

/** A test, or a fixture or helper of one. */
export const isTest = anyMatch(
  named(TEST_FOLDERS, 'i'),
  /(?:^|\/)(?:(?:__)?fixtures?(?:__)?|\w+[.-]tests?)\//i,
  /(?:^|\/)(?:Unit|Integration|Functional)Tests?\//,
  /(?:^|\/)(?:test_[^/]+|conftest\.py|tests?\.\w+)$|[._-](?:test|spec|e2e|cy)s?\.\w+$/,
  /[a-z\d](?:Tests?|Spec|IT)\.(?:java|kt|scala|groovy|cs|php|swift)$/,
);

/** What tests read, rather than a test. */
export const isTestData = anyMatch(/(?:^|\/)(?:_*fixtures?(?:[-_][\w-]*)?|test[-_]?data)\//i);

export const isCi = anyMatch(
  /^(?:\.github\/(?:workflows|actions)|\.circleci|\.buildkite|\.ci)\//i,
  /^(?:(?:\.gitlab-ci|\.travis|azure-pipelines)\.ya?ml|Jenkinsfile)$/i,
);

/** Nobody in this repository typed it: a lockfile, vendored code or build output. */
export function isMachineWritten(path: string): boolean {
  return isLockfile(path) || isVendored(path) || isGenerated(path);
}
