import type { Finding } from '../core/finding.js';
import type { Report } from '../core/report.js';
import { groupOf, type RuleId, type Rules, ruleIn } from '../core/rule.js';
import { VERSION } from '../support/version.js';
import { commitOf } from './wording.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note', off: 'none' } as const;

type Located = Finding & { readonly path: string };

/** SARIF reads `[text](target)` in a plain message as a link. */
function plainText(text: string): string {
  return text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]');
}

function describeRule(id: RuleId, catalogue: Rules): object {
  const { summary, level } = ruleIn(catalogue, id);
  const tags = groupOf(id) === 'secrets' ? ['secrets', 'security'] : [groupOf(id)];
  return {
    id,
    shortDescription: { text: summary },
    defaultConfiguration: { level: LEVELS[level] },
    properties: { tags },
  };
}

function describeResult(finding: Located, rules: readonly RuleId[]): object {
  const { rule, severity, message, fix, path, line = 1, column, fingerprint } = finding;
  const commit = commitOf(finding);
  const uri = path.split('/').map(encodeURIComponent).join('/');
  return {
    ruleId: rule,
    ruleIndex: rules.indexOf(rule),
    level: LEVELS[severity],
    message: { text: plainText(`${message}${commit ? ` (${commit})` : ''} ${fix}`) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
    partialFingerprints: fingerprint ? { 'pr-ship/v1': fingerprint } : undefined,
  };
}

/** SARIF 2.1.0 of the findings that have a file, since code scanning refuses those without. */
export function toSarif(report: Report, catalogue: Rules): object {
  const located = report.findings.filter((finding): finding is Located => Boolean(finding.path));
  const rules = [...new Set(located.map(({ rule }) => rule))];
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'pr-ship',
            semanticVersion: VERSION,
            rules: rules.map((id) => describeRule(id, catalogue)),
          },
        },
        results: located.map((finding) => describeResult(finding, rules)),
      },
    ],
  };
}
