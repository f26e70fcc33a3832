import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ChangedFile } from '../../change/change.js';
import type { Workspace } from '../../core/context.js';
import { isOn } from '../../core/grade.js';
import type { CheckRun } from '../../core/group.js';
import { mayRunChecks } from '../../project/ci/mentions.js';
import { anyOf, wordList } from '../../support/word-list.js';
import { isRegularFile } from './disk.js';
import { type CommandGroup, nothingSetUp } from './names.js';
import type { CommandsContext } from './settings.js';

const MARKER_PARTS = wordList(`
  lint spell typos prettier biome oxfmt ruff flake8 golangci rustfmt rubocop shellcheck gradle
  phpstan phpcs php-cs psalm pre-commit csharpier dotnet-tools makefile justfile taskfile gemfile
  package.json deno.json composer.json pint.json pyproject.toml cargo.toml setup.cfg tox.ini go.mod
  pom.xml .standard.yml .csproj .vbproj .sln tsconfig.json vitest jest mypy pyright ty.toml pytest
  .rspec phpunit tox.toml noxfile hatch.toml rakefile mise lefthook`);
/** Matches the name of every file that detection reads, and some more. A test holds it to that. */
export const MARKER = new RegExp(anyOf(MARKER_PARTS), 'i');
/** Folders that hold the settings of the folder above them. */
const SETTINGS_FOLDER = /^\.(?:github|config)$/;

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

function skipping(
  groups: readonly CommandGroup[],
  reason: (group: CommandGroup) => string,
): CheckRun[] {
  return groups.map((group) => ({ group, violations: [], skipped: reason(group) }));
}

/** Runs the repository's own checks on a change: one run for each command, and one for each idle group. */
export async function runStacks(
  context: CommandsContext,
  wanted: readonly CommandGroup[],
): Promise<CheckRun[]> {
  const { workspace, change } = context;
  if (!workspace.usable) return skipping(wanted, () => workspace.reason);
  const absent = change.files.filter(
    ({ path, status, kind }) =>
      kind === 'file' && status === 'modified' && !isRegularFile(join(workspace.root, path)),
  );
  if (absent.length === 0) return runIn(workspace, context, wanted);
  const merged = await (await import('./moved.js')).asMerged(change, workspace.root, absent);
  const runs = await runIn(workspace, { ...context, change: merged.change }, wanted);
  return runs.map((run) => ({ ...run, violations: run.violations.map(merged.atHead) }));
}

async function runIn(
  workspace: Extract<Workspace, { usable: true }>,
  context: CommandsContext,
  wanted: readonly CommandGroup[],
): Promise<CheckRun[]> {
  const { change, config } = context;
  const groups = wanted.filter((group) => isOn(`${group}/command`, config));
  const off = wanted.filter((group) => !groups.includes(group));
  const hasWork =
    groups.some((group) => config.commands[group]) ||
    mayHaveStack(workspace.root, change.files) ||
    (groups.length > 0 && (await mayRunChecks(change.target)));
  const runs = hasWork
    ? await (await import('./check.js')).checkStacks(context, workspace, groups)
    : skipping(groups, nothingSetUp);
  return [...runs, ...skipping(off, () => 'Switched off in the config.')];
}
