import type { Change } from '../change/change.js';
import type { Tree } from '../change/tree.js';
import type { Violation } from '../core/finding.js';
import { parseReference, type SharedFiles } from '../core/reference.js';
import type { Config } from './config.js';
import { readExtended } from './extends.js';
import { type ConfigSource, configOfParts, configPaths, partsOf, readConfigFile } from './load.js';
import { DEFAULT_CONFIG_PATHS, type Parsed } from './parsed.js';

export interface PullSource extends ConfigSource {
  /** This repository as `owner/repo`, whose config may extend a file of its own. */
  readonly home?: string;
  /** Set where the token may read repositories that the author may not. */
  readonly privileged?: boolean;
}

function isHome(repository: string, { home }: PullSource): boolean {
  return repository.toLowerCase() === home?.toLowerCase();
}

/** The files of this repository that `extends` leads to. */
function extendedAtHome({ extension }: Parsed, source: PullSource): readonly string[] {
  const reference = extension && parseReference(extension.reference);
  if (!reference || !isHome(reference.repository, source)) return [];
  return reference.path ? [reference.path] : DEFAULT_CONFIG_PATHS;
}

/** What is wrong with the config as the change leaves it. */
async function proposedViolations(
  change: Change,
  source: PullSource,
  current: { readonly file: Parsed; readonly inline: Parsed },
): Promise<Violation[]> {
  const proposed = await readConfigFile(change.after, source);
  const files: SharedFiles = {
    sharedFile: (repository, path) =>
      isHome(repository, source)
        ? change.after.read(path)
        : source.files.sharedFile(repository, path),
  };
  const isInline = current.inline.extension !== undefined;
  const { problems } = await readExtended(isInline ? current.inline : proposed, files);
  const isNew = !isInline && proposed.extension?.reference !== current.file.extension?.reference;
  // A problem quotes its file, and the author could name any file that the token reads.
  const shown =
    source.privileged && isNew && problems.length > 0
      ? [
          {
            message: `${proposed.extension?.place}: extends names no valid config that can be read.`,
            fix: 'Run `pr-ship check` on the branch to see why. This job does not quote other repositories.',
            line: proposed.extension?.line,
          },
        ]
      : problems;
  const inFile = [...proposed.problems, ...(isInline ? [] : shown)];
  return [
    ...inFile.map((problem) => ({ ...problem, path: proposed.path })),
    ...(isInline ? shown : []).map(({ message, fix }) => ({ message, fix })),
  ].map((problem) => ({ rule: 'run/config', ...problem }));
}

/**
 * The config that judges a pull request: the base's, so that a change cannot loosen its own rules.
 * A changed config is validated all the same, so that a broken one cannot land.
 */
export async function configFromBase(
  change: Change,
  source: PullSource,
  trusted: Tree,
): Promise<{ config: Config; violations: Violation[] }> {
  const current = await readConfigFile(trusted, source);
  const { shared, file, inline } = await partsOf(current, source);
  const paths = [
    ...configPaths(source),
    ...extendedAtHome(inline.extension ? inline : file, source),
  ];
  const touchesConfig = change.files.some(
    ({ path, previousPath }) => paths.includes(path) || paths.includes(previousPath ?? path),
  );
  if (!touchesConfig) return { config: configOfParts([shared, file, inline]), violations: [] };

  const violations = await proposedViolations(change, source, { file, inline });
  const [problem] = [...file.problems, ...shared.problems];
  if (problem) {
    violations.push({
      rule: 'run/config',
      atMost: 'warning',
      message: `The base has no valid ${current.path}, so this pull request is judged by whichever of its sections are valid, and by the defaults. ${problem.message}`,
      fix: 'Merge a valid config; it applies from the next pull request on.',
    });
  }
  const valid = [shared, file].map(({ layer }) => ({ layer, problems: [] }));
  return { config: configOfParts([...valid, inline]), violations };
}

/** The rules that a change is held to, and any faults in the config that sets them. */
export interface Rulebook {
  readonly config: Config;
  /** Where templates and other tools' settings come from. */
  readonly trusted: Tree;
  readonly violations: readonly Violation[];
}
