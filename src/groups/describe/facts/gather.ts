import { type ClassifiedFile, classify } from '../../../project/changed-files.js';
import type { DescribeContext } from '../settings.js';
import { type Guide, guideTo } from './areas.js';
import { changelogTexts } from './changelog.js';
import { type Import, importsAmong } from './code/imports.js';
import { readSources } from './code/sources.js';
import { type Symbols, symbolsOf } from './code/symbols.js';
import { type DependencyReport, dependencyChanges } from './dependencies.js';
import { type Rollout, rolloutOf } from './rollout.js';
import { type TestRun, testRuns } from './tests/runs.js';

/** What the changed files say. Reading them takes git; everything else is worked out when needed. */
export interface Facts {
  readonly files: readonly ClassifiedFile[];
  readonly symbols: Symbols;
  readonly imports: readonly Import[];
  readonly dependencies: DependencyReport;
  readonly rollout: Rollout;
  readonly tests: readonly TestRun[];
  readonly guide: Guide | undefined;
  /** What is added to changelogs, not yet redacted. */
  readonly changelog: readonly string[];
}

export async function gatherFacts(context: DescribeContext): Promise<Facts> {
  const change = await classify(context.change, context.trusted);
  const [sources, dependencies, guide, changelog] = await Promise.all([
    readSources(change),
    dependencyChanges(change),
    guideTo(change),
    changelogTexts(change),
  ]);
  return {
    files: change.files,
    symbols: symbolsOf(sources),
    imports: context.config.describe.diagram ? importsAmong(sources.files) : [],
    dependencies,
    rollout: rolloutOf(change.files, sources.files),
    tests: await testRuns(change, sources.files),
    guide,
    changelog,
  };
}
