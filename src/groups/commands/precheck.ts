import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ChangedFile } from '../../change/change.js';
import type { CommandGroup } from './names.js';

/** Matches the name of every file that detection reads, and some more. A test holds it to that. */
export const MARKER =
  /lint|spell|typos|prettier|biome|oxfmt|ruff|flake8|golangci|rustfmt|rubocop|shellcheck|gradle|php.?(?:stan|cs)|psalm|pre-commit|csharpier|dotnet-tools|(?:make|just|task|gem)file|proj$|^(?:package|deno|composer|pint)\.json|^(?:pyproject|cargo)\.toml|^(?:setup\.cfg|tox\.ini|go\.mod|pom\.xml|\.standard\.yml)$/i;
/** Folders that hold the settings of the folder above them. */
const SETTINGS_FOLDER = /^\.(?:github|config)$/;

const WHAT: Readonly<Record<CommandGroup, string>> = {
  lint: 'linter',
  format: 'format check',
  spelling: 'spellchecker',
};

export function nothingSetUp(group: CommandGroup): string {
  return `No ${WHAT[group]} is set up for these files.`;
}

function holdsMarker(folder: string): boolean {
  try {
    return readdirSync(folder).some(
      (name) =>
        MARKER.test(name) || (SETTINGS_FOLDER.test(name) && holdsMarker(join(folder, name))),
    );
  } catch {
    // The change has deleted the folder.
    return false;
  }
}

/** A look at the names around the changed files, so that a repository with no stack never loads detection. */
export function mayHaveStack(root: string, files: readonly ChangedFile[]): boolean {
  const seen = new Set<string>();
  for (const path of files.flatMap((file) => [file.path, file.previousPath ?? file.path])) {
    if (MARKER.test(posix.basename(path))) return true;
    for (let folder = posix.dirname(path); !seen.has(folder); folder = posix.dirname(folder)) {
      if (holdsMarker(join(root, folder))) return true;
      seen.add(folder);
    }
  }
  return false;
}
