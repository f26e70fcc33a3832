import type { ChangedFile } from '../../change/change.js';
import type { Violation } from '../../core/finding.js';
import { humanText } from '../../markdown/ownership.js';
import { withoutComments } from '../../markdown/spans.js';
import { type Node, nodesOf } from '../../markdown/structure.js';
import { isCode, isTest } from '../../project/file-kinds.js';
import { listOf } from '../../support/words.js';

const PROBE = /(?:^|[/_.-])(?:probe|repro(?:duce|duction)?|smoke|poc)(?:[_.-][^/]*)?\.\w+$/i;
const EVIDENCE = [
  /!\[[^\]\n]*\]\(|<img\b|\/user-attachments\/|\/actions\/runs\/\d/,
  /\b\d+ (?:\w+ )?(?:passed|passing|pass)\b/i,
];

/** Right under `<details>` a fence is not rendered as one, but the output is there to read. */
function isOutput({ kind, content }: Node): boolean {
  return kind === 'code' ? content.trim() !== '' : kind === 'html' && /```|~~~/.test(content);
}

/** Evidence is what a run leaves behind: its output, a count, a picture or a link. A tick is not. */
export function checkTestEvidence(files: readonly ChangedFile[], body: string): Violation[] {
  const added = files
    .filter(({ status, path }) => status === 'added' && isCode(path))
    .map(({ path }) => path)
    .filter((path) => isTest(path) || PROBE.test(path));
  if (added.length === 0) return [];
  const written = withoutComments(humanText(body));
  if (nodesOf(written).some(isOutput) || EVIDENCE.some((sign) => sign.test(written))) return [];
  return [
    {
      rule: 'policy/test-evidence',
      message: `The body shows no run of ${listOf(added, 3)}.`,
      fix: 'Edit the body: paste the output in a code block, or link the run or a screenshot.',
      path: added[0],
    },
  ];
}
