// Holds src/ to the layers that docs/architecture.md shows. Imports of types count like any other.

/** From the top. A part may import only the rows below its own. */
const LAYERS = [
  ['action', 'cli'],
  ['ship', 'init'],
  ['config'],
  ['gate'],
  ['groups'],
  ['forges', 'report'],
  ['conventions'],
  ['project', 'markdown'],
  ['core'],
  ['change'],
  ['support'],
];

const inParts = (parts) => `^src/(?:${parts.join('|')})(?:/|\\.ts$)`;
const inPackages = (names) => `(?:^|/)node_modules/(?:${names.join('|')})/`;
const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const downwards = LAYERS.flatMap((row, depth) =>
  row.map((part) =>
    forbid(
      'only-down',
      'Move what is shared to a lower layer, or have the upper one pass it in.',
      { path: inParts([part]) },
      { path: '^src/', pathNot: inParts([part, ...LAYERS.slice(depth + 1).flat()]) },
    ),
  ),
);

export default {
  forbidden: [
    ...downwards,
    forbid(
      'no-layer',
      'Give the new part a row in LAYERS.',
      { pathNot: inParts(LAYERS.flat()) },
      {},
    ),
    forbid('no-cycle', 'Move what both need to a file of its own.', {}, { circular: true }),
    forbid(
      'not-found',
      'An import that is not found is not checked.',
      {},
      { couldNotResolve: true },
    ),
    forbid(
      'no-sibling',
      'No group imports another, nor one forge another. Move what they share down.',
      { path: '^src/(groups|forges)/([^/]+)/' },
      { path: '^src/$1/', pathNot: '^src/$1/$2/' },
    ),
    forbid(
      'group-by-its-index',
      "Add what you need to the object in the group's index.ts.",
      { pathNot: '^src/groups/' },
      { path: '^src/groups/', pathNot: '^src/groups/[^/]+/index.ts$' },
    ),
    forbid(
      'lazy-schema',
      "A group's settings.ts loads zod. Import its types, or load it with import().",
      {},
      {
        path: '^src/groups/[^/]+/settings.ts$',
        dependencyTypesNot: ['type-only', 'dynamic-import'],
      },
    ),
    forbid(
      'forge-by-its-port',
      'Only an entry point chooses a forge. Use the Forge that it passes in.',
      { pathNot: inParts(['action', 'cli', 'forges']) },
      { path: '^src/forges/' },
    ),
    forbid(
      'octokit-in-its-forge',
      "Only forges/github knows GitHub's API.",
      { pathNot: '^src/forges/github/' },
      { path: inPackages(['@actions/github', '@octokit']) },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
      mainFields: ['main', 'types'],
    },
  },
};
