import { type Weights, weighCommits } from '../../../conventions/commits/weights.js';
import { type ClassifiedFile, classify } from '../../../project/changed-files.js';
import type { DescribeContext } from '../settings.js';
import { type Guide, guideTo } from './areas.js';
import { changelogTexts, type Note } from './changelog.js';
import { type Import, importsAmong } from './code/imports.js';
import { readSources } from './code/sources.js';
import { type Symbols, symbolsOf } from './code/symbols.js';
import { type DependencyReport, dependencyChanges } from './dependencies.js';
import { type Edits, editsIn } from './diff/edits.js';
import { readHunks } from './diff/read.js';
import { type NewTest, newTestsIn } from './diff/test-names.js';
import { type Rollout, rolloutOf } from './rollout.js';
import { type TestRun, testRuns } from './tests/runs.js';

/** What the changed files say, not yet redacted. Reading them takes git; the rest is worked out when needed. */
export interface Facts {
  readonly files: readonly ClassifiedFile[];
  readonly weights: Weights;
  readonly edits: Edits;
  readonly symbols: Symbols;
  readonly imports: readonly Import[];
  readonly dependencies: DependencyReport;
  readonly rollout: Rollout;
  readonly tests: readonly TestRun[];
  readonly newTests: readonly NewTest[];
  readonly guide: Guide | undefined;
  readonly changelog: readonly Note[];
}

export async function gatherFacts(context: DescribeContext): Promise<Facts> {
  const change = await classify(context.change, context.trusted);
  const hunks = await readHunks(change);
  const [sources, dependencies, guide, weights] = await Promise.all([
    readSources(change, hunks),
    dependencyChanges(change),
    guideTo(change),
    weighCommits(change),
  ]);
  return {
    files: change.files,
    weights,
    edits: editsIn(change.files, hunks, sources.files),
    symbols: symbolsOf(sources),
    imports: context.config.describe.diagram ? importsAmong(sources.files) : [],
    dependencies,
    rollout: rolloutOf(change.files, sources.files),
    tests: await testRuns(change, sources.files),
    newTests: newTestsIn(hunks),
    guide,
    changelog: changelogTexts(change.files, hunks),
  };
}
