import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import type { Outcome } from '../core/report.js';
import { RULES } from '../gate/groups.js';
import { annotationsOf } from '../report/annotations.js';
import { toSarif } from '../report/sarif.js';
import { renderSummary } from '../report/summary.js';
import { renderReport } from '../report/terminal.js';
import { messageOf } from '../support/errors.js';
import { inertText } from '../support/inert.js';
import { outputsOf } from './outputs.js';

const ANNOTATE = { error: core.error, warning: core.warning, notice: core.notice };

/** Hands an outcome to the runner: files in `folder`, outputs, annotations, log and job summary. */
export async function publish(outcome: Outcome, folder: string): Promise<void> {
  const { report } = outcome;
  const files = {
    report: writeJson(join(folder, 'report.json'), report),
    sarif: writeJson(join(folder, 'report.sarif'), toSarif(report, RULES)),
  };
  for (const [name, value] of Object.entries(outputsOf(outcome, files))) {
    core.setOutput(name, value);
  }

  // The runner echoes each annotation, and the report below says it all again, so they are folded.
  const annotations = annotationsOf(report);
  if (annotations.length > 0) {
    core.startGroup('Annotations');
    for (const { level, message, properties } of annotations) ANNOTATE[level](message, properties);
    core.endGroup();
  }
  core.info(inertText([...writesOf(outcome), renderReport(report)].join('\n\n')));

  try {
    await core.summary.addRaw(renderSummary(outcome)).write();
  } catch (error) {
    core.info(inertText(`The job summary could not be written: ${messageOf(error)}`));
  }
}

function writeJson(path: string, document: object): string {
  writeFileSync(path, `${JSON.stringify(document, undefined, 2)}\n`);
  return path;
}

/** What became of the pull request, for the log. */
function writesOf({ operation, pull, unwritten }: Outcome): string[] {
  const done = { created: 'Opened', updated: 'Updated', unchanged: 'Nothing to change on' };
  return [
    ...(pull && operation !== 'none' ? [`${done[operation]} ${pull.url}`] : []),
    ...(unwritten ? [`${unwritten.reason} The job summary shows what was planned.`] : []),
  ];
}
