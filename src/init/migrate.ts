import type { Tree } from '../change/tree.js';
import type { Step } from '../project/workflows.js';
import { stringsOf } from '../support/formats.js';
import { importCommitlint } from './importers/commitlint-file.js';
import { importedAs } from './importers/imported.js';
import { type Migration, mergeImports } from './importers/merge.js';
import { importSemanticPullRequest } from './importers/semantic-pull-request.js';
import { judgesTitle, lintsCommits } from './replaced.js';
import { COMMITLINT_ACTION, SEMANTIC_PULL_REQUEST } from './successors.js';

/** Other tools' settings as pr-ship's. The tool that judged titles comes first, so that it wins. */
export async function migrate(
  tree: Tree,
  steps: readonly Step[],
): Promise<Migration & { readonly judgesTitles: boolean }> {
  const titles = steps
    .filter(({ action }) => action === SEMANTIC_PULL_REQUEST)
    .flatMap(({ path, inputs }) => importSemanticPullRequest(path, inputs));
  const action = steps.find((step) => step.action === COMMITLINT_ACTION);
  const [named] = stringsOf(action?.inputs.configFile);
  const commitlint = await importCommitlint(tree, named?.replace(/^\.\//, ''));
  const commits = steps.filter(lintsCommits).flatMap((step) => {
    const origin = { path: step.path, setting: step.action || 'commitlint' };
    const level = String(step.inputs.failOnErrors) === 'false' ? 'warning' : 'error';
    // With no config of its own, the action falls back on config-conventional.
    return importedAs(origin, {
      ...(titles.length === 0 && { 'title.preset': 'commitlint' }),
      'rules.commits/subject': level,
    });
  });
  const migration = await mergeImports([...titles, ...commitlint, ...commits]);
  // Only where the shape of titles is known can pr-ship go on enforcing it.
  const hasShape = migration.carried.some(({ key }) => key === 'preset');
  return { ...migration, judgesTitles: hasShape && steps.some(judgesTitle) };
}
