import type { ChangedFile } from '../../change/change.js';
import { isDependencyBranch, isDependencyScope } from '../../conventions/bots.js';
import { branchType } from '../../conventions/branch/parse.js';
import { withoutReverted } from '../../conventions/commits/message.js';
import { isBreaking, titleParts } from '../../conventions/title/parse.js';
import { styleOf } from '../../conventions/title/style.js';
import { meaningOf } from '../../conventions/types.js';
import { type ClassifiedFile, classify, mainFiles } from '../../project/changed-files.js';
import { isCi, isLockfile, isTest } from '../../project/file-kinds.js';
import { partsOf } from '../../project/packages.js';
import type { Catalogue } from './catalogue.js';
import { kindOf } from './kinds.js';
import type { LabelsContext } from './settings.js';
import { wantedSize } from './size.js';
import { touchedFiles } from './touched.js';
import type { WantedLabel } from './wanted.js';

/** A change that touches more parts than this is about none of them. */
const MAX_AREAS = 3;

/** The title's type, unless the title says that it is a dependency update; else the branch's. */
function typeOf({ config, proposal }: LabelsContext): string | undefined {
  const { from } = config.labels;
  const { type, scope = '' } = titleParts(proposal.title, config);
  if (type && from.includes('type')) {
    // Renovate writes `fix(deps)` to get a release, not to say that there was a bug.
    return isDependencyScope(scope) ? 'deps' : type;
  }
  if (!proposal.branch || !from.includes('branch')) return undefined;
  return isDependencyBranch(proposal.branch) ? 'deps' : branchType(proposal.branch);
}

/** The type that the files show by all being of one sort. */
function typeOfFiles(files: readonly ClassifiedFile[]): string | undefined {
  if (files.length === 0) return undefined;
  // Markdown under a test folder is a fixture.
  if (files.every(({ path }) => isTest(path))) return 'test';
  if (files.every(({ path, docs }) => docs && !path.startsWith('.changeset/'))) return 'docs';
  if (files.every(({ path }) => isCi(path))) return 'ci';
  return files.every(({ path }) => isLockfile(path)) ? 'deps' : undefined;
}

/** The title has the mark, or a commit has that a later one does not revert. */
function breaks({ config, proposal, change }: LabelsContext): boolean {
  const style = styleOf(config.title);
  return (
    titleParts(proposal.title, config).breaking ||
    withoutReverted(change.commits).some((commit) => isBreaking(commit, style))
  );
}

function mapped(
  word: string,
  { config }: LabelsContext,
  catalogue: Catalogue,
): WantedLabel | undefined {
  const entries = Object.entries(config.labels.map);
  const [, name] =
    entries.find(([key]) => key.toLowerCase() === word) ??
    entries.find(([key]) => meaningOf(key) === (meaningOf(word) ?? word)) ??
    [];
  if (name === undefined) return undefined;
  const blueprint = { name, color: kindOf(word)?.color };
  return { labels: catalogue.named(name), blueprint, namedIn: 'labels.map' };
}

/** A type that has no kind is one of the repository's own, from `title.types`. */
function matchedType(type: string, catalogue: Catalogue): WantedLabel {
  const kind = kindOf(type) ?? kindOf(meaningOf(type) ?? '');
  if (!kind) return { labels: catalogue.ofOwnType(type) };
  return { labels: catalogue.ofKind(kind), blueprint: { name: kind.label, color: kind.color } };
}

/**
 * Nothing says what a label without a prefix is for. The author of a fork may not set labels, so
 * there the scope must also be a part of the base that the change touches.
 */
function matchedScope(
  scope: string,
  { proposal, change }: LabelsContext,
  catalogue: Catalogue,
): WantedLabel {
  const isTouched = ({ path, status }: ChangedFile): boolean =>
    status !== 'added' && partsOf(path).some((part) => part.toLowerCase() === scope);
  const mayBeBare = !proposal.fork || touchedFiles(change).some(isTouched);
  const kind = kindOf(meaningOf(scope) ?? scope);
  return {
    labels: [
      ...catalogue.under('area', scope),
      ...(kind?.isArea ? catalogue.ofKind(kind) : []),
      ...(mayBeBare ? catalogue.bare(scope) : []),
    ],
  };
}

function wantedScopes(context: LabelsContext, catalogue: Catalogue): WantedLabel[] {
  const { scope = '' } = titleParts(context.proposal.title, context.config);
  const scopes = scope.toLowerCase().split(/ ?[,|] ?/, MAX_AREAS);
  return scopes.filter(Boolean).flatMap((whole) => {
    // `ui/Button` is tried whole, then by its parts.
    const want = [whole, ...whole.split('/')]
      .map((one) => mapped(one, context, catalogue) ?? matchedScope(one, context, catalogue))
      .find(({ labels, namedIn }) => labels.length > 0 || namedIn);
    return want ?? [];
  });
}

function wantedAreas(files: readonly ChangedFile[], catalogue: Catalogue): WantedLabel[] {
  const wanted = [...new Set(files.flatMap(({ path }) => partsOf(path)))]
    .map((part) => ({ labels: catalogue.under('area', part) }))
    .filter(({ labels }) => labels.length > 0);
  return wanted.length > MAX_AREAS ? [] : wanted;
}

/**
 * What the title, commits, branch and files say. `guessPaths` is false where the repository has
 * said for itself which paths get which label.
 */
export async function wantedLabels(
  context: LabelsContext,
  catalogue: Catalogue,
  guessPaths: boolean,
): Promise<WantedLabel[]> {
  const { from } = context.config.labels;
  const { files } = await classify(
    { ...context.change, files: touchedFiles(context.change) },
    context.trusted,
  );
  const byPaths = guessPaths && from.includes('paths');
  const types = [
    typeOf(context),
    from.includes('breaking') && breaks(context) ? 'breaking' : undefined,
    byPaths ? typeOfFiles(files) : undefined,
  ];
  return [
    ...types.flatMap((type) =>
      type ? (mapped(type, context, catalogue) ?? matchedType(type, catalogue)) : [],
    ),
    ...(from.includes('scope') ? wantedScopes(context, catalogue) : []),
    ...(byPaths ? wantedAreas(mainFiles(files), catalogue) : []),
    ...(from.includes('size') ? await wantedSize(files, context, catalogue) : []),
  ];
}
