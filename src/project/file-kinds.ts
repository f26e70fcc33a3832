// What a path says about its file. Paths are from the repository root, with forward slashes.

const LOCKFILE =
  /(?:^|\/)(?:[^/]+\.lock|[^/]+\.lockfile|[^/]+[-.]lock\.(?:json|ya?ml|hcl)|npm-shrinkwrap\.json|bun\.lockb|go\.(?:work\.)?sum|Package\.resolved|verification-metadata\.xml)$/;
const VENDORED =
  /(?:^|\/)(?:node_modules|bower_components|_?vendor(?:ed)?|third[-_]?party|site-packages|Pods|\.yarn)\//i;
const GENERATED =
  /(?:^|\/)(?:dist|__generated__|generated|__snapshots__)\/|\.(?:min\.(?:[cm]?js|css)|(?:[cm]?js|css)\.map|snap|pb\.(?:go|cc|h)|g\.(?:dart|cs)|designer\.cs|(?:gen|generated)\.\w+)$|_(?:pb2(?:_grpc)?\.pyi?|gen\.go|generated\.\w+)$/i;
const TEST_FOLDER =
  /(?:^|\/)(?:tests?|specs?|__tests__|__mocks__|e2e|cypress|testdata|test[-_]data|(?:__)?fixtures?(?:__)?|\w+[.-]tests?)\//i;
const TEST_NAME =
  /(?:^|\/)(?:test_[^/]+|conftest\.py|tests?\.\w+)$|[._-](?:test|spec|e2e|cy)s?\.\w+$|[a-z\d](?:Tests?|Spec|IT)\.(?:java|kt|scala|groovy|cs|php|swift)$/;
const DOCS = /(?:^|\/)(?:docs?|documentation)\/|\.(?:mdx?|markdown|rst|adoc|asciidoc)$/i;
const CODE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py|go|rs|java|kts?|scala|groovy|cs|php|rb|erb|swift|dart|exs?|c|cc|cpp|h|hpp|sh|bats|ps1|lua)$/;
const CI =
  /^(?:\.github\/(?:workflows|actions)|\.circleci|\.buildkite|\.ci)\/|^(?:\.gitlab-ci|\.travis|azure-pipelines)\.ya?ml$|^Jenkinsfile$/i;

export function isLockfile(path: string): boolean {
  return LOCKFILE.test(path);
}

export function isVendored(path: string): boolean {
  return VENDORED.test(path);
}

function isGenerated(path: string): boolean {
  return GENERATED.test(path);
}

/** Nobody in this repository typed it: a lockfile, vendored code or build output. */
export function isMachineWritten(path: string): boolean {
  return isLockfile(path) || isVendored(path) || isGenerated(path);
}

/** A test, or a fixture or helper of one. */
export function isTest(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_NAME.test(path);
}

export function isDocs(path: string): boolean {
  return DOCS.test(path);
}

export function isCi(path: string): boolean {
  return CI.test(path);
}

export function isCode(path: string): boolean {
  return CODE.test(path);
}
