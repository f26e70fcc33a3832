import type { Commit } from '../change/change.js';
import type { Context } from '../gate/context.js';
import { branchType } from '../rules/branch/parse.js';
import { titleParts } from '../rules/title/parse.js';
import type { Catalogue } from './catalogue.js';
import { isCommand } from './commands.js';
import { kindOf, usualType } from './kinds.js';
import { mainPaths, partsOf, typeOfPaths } from './paths.js';
import { sizeWishes } from './size.js';
import type { Wish } from './wish.js';

/** A change that touches more parts than this is about none of them. */
const MAX_AREAS = 3;
const DEPENDENCY_SCOPE = /^(?:dev-?)?(?:deps?|dependenc(?:y|ies))(?:-dev)?$/i;
const DEPENDENCY_BRANCH = /^(?:dependabot|renovate)\//;

/** The title's type, unless the title says that it is a dependency update; else the branch's. */
function typeOf({ config, proposal }: Context): string | undefined {
  const { from } = config.labels;
  const { type, scope = '' } = titleParts(proposal.title, config);
  if (type && from.includes('type')) {
    // Renovate writes `fix(deps)` to get a release, not to say that there was a bug.
    return DEPENDENCY_SCOPE.test(scope) ? 'deps' : usualType(type);
  }
  if (!proposal.branch || !from.includes('branch')) return undefined;
  if (DEPENDENCY_BRANCH.test(proposal.branch)) return 'deps';
  const prefix = usualType(branchType(proposal.branch) ?? '');
  return kindOf(prefix) && prefix;
}

function isBreaking({ config, proposal, change }: Context): boolean {
  const reverted = (commit: Commit): boolean =>
    change.commits.some(({ body }) => body.includes(`This reverts commit ${commit.sha}`));
  const marked = ({ subject, body }: Commit): boolean =>
    titleParts(subject, config).breaking || /^BREAKING[ -]CHANGE: /m.test(body);
  return (
    titleParts(proposal.title, config).breaking ||
    change.commits.some((commit) => marked(commit) && !reverted(commit))
  );
}

function mapped(word: string, { config }: Context, catalogue: Catalogue): Wish | undefined {
  const name = Object.entries(config.labels.map).find(
    ([key]) => usualType(key.toLowerCase()) === word.toLowerCase(),
  )?.[1];
  if (name === undefined) return undefined;
  const blueprint = { name, color: kindOf(word)?.color };
  return { labels: catalogue.named(name), blueprint, namedIn: 'labels.map' };
}

function matchedType(type: string, catalogue: Catalogue): Wish {
  const kind = kindOf(type);
  if (!kind) return { labels: catalogue.under('kind', type).filter((name) => !isCommand(name)) };
  return { labels: catalogue.ofKind(kind), blueprint: { name: kind.label, color: kind.color } };
}

/**
 * Nothing says what a label without a prefix is for. The author of a fork may not set labels, so
 * there the scope must also be a part of the base that the change touches.
 */
function matchedScope(scope: string, { proposal, change }: Context, catalogue: Catalogue): Wish {
  const isTouched = ({ path, status }: Context['change']['files'][number]): boolean =>
    status === 'modified' && partsOf(path).some((part) => part.toLowerCase() === scope);
  const mayBeBare = !proposal.fork || change.files.some(isTouched);
  const kind = kindOf(usualType(scope));
  return {
    labels: [
      ...catalogue.under('area', scope),
      ...(kind?.isArea ? catalogue.ofKind(kind) : []),
      ...(mayBeBare ? catalogue.bare(scope) : []),
    ],
  };
}

function scopeWishes(context: Context, catalogue: Catalogue): Wish[] {
  const { scope = '' } = titleParts(context.proposal.title, context.config);
  const scopes = scope.toLowerCase().split(/ ?[,|] ?/, MAX_AREAS);
  return scopes.filter(Boolean).flatMap((whole) => {
    // `ui/Button` is tried whole, then by its parts.
    const wish = [whole, ...whole.split('/')]
      .map((one) => mapped(one, context, catalogue) ?? matchedScope(one, context, catalogue))
      .find(({ labels, namedIn }) => labels.length > 0 || namedIn);
    return wish ?? [];
  });
}

function areaWishes(paths: readonly string[], catalogue: Catalogue): Wish[] {
  const wishes = [...new Set(mainPaths(paths).flatMap(partsOf))]
    .map((part) => ({ labels: catalogue.under('area', part) }))
    .filter(({ labels }) => labels.length > 0);
  return wishes.length > MAX_AREAS ? [] : wishes;
}

/**
 * What the title, commits, branch and files say. `guessPaths` is false where the repository has
 * said for itself which paths get which label.
 */
export function wishesOf(context: Context, catalogue: Catalogue, guessPaths: boolean): Wish[] {
  const { from, sizes } = context.config.labels;
  const { files } = context.change;
  const paths = guessPaths && from.includes('paths') ? files.map(({ path }) => path) : [];
  const types = [
    typeOf(context),
    from.includes('breaking') && isBreaking(context) ? 'breaking' : undefined,
    typeOfPaths(paths),
  ];
  return [
    ...types.flatMap((type) =>
      type ? (mapped(type, context, catalogue) ?? matchedType(type, catalogue)) : [],
    ),
    ...(from.includes('scope') ? scopeWishes(context, catalogue) : []),
    ...areaWishes(paths, catalogue),
    ...(from.includes('size') ? sizeWishes(files, sizes, catalogue) : []),
  ];
}
