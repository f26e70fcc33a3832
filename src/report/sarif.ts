import type { Finding } from '../core/finding.js';
import type { Report } from '../core/report.js';
import { groupOf, meaningOf, type Rule, type RuleId, type Rules, ruleIn } from '../core/rule.js';
import { VERSION } from '../support/version.js';
import { unlinked } from './prose.js';
import { commitOf } from './wording.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;

/** Code scanning refuses the whole file if it has more. The report has its errors first. */
const MOST_RESULTS = 25_000;

type Located = Finding & { readonly path: string };

/** SARIF reads `[text](target)` in a plain message as a link. */
function plainText(text: string): string {
  return text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]');
}

function helpOf(rule: Rule): { text: string; markdown: string } {
  const [meaning, remedy] = [unlinked(meaningOf(rule)), unlinked(rule.remedy)];
  return {
    text: `${meaning}\n\nRemedy: ${remedy}`,
    markdown: `${meaning}\n\n**Remedy.** ${remedy}`,
  };
}

function describeRule(id: RuleId, catalogue: Rules): object {
  const rule = ruleIn(catalogue, id);
  const tags = groupOf(id) === 'secrets' ? ['secrets', 'security'] : [groupOf(id)];
  return {
    id,
    shortDescription: { text: rule.summary },
    fullDescription: { text: unlinked(meaningOf(rule)) },
    help: helpOf(rule),
    // Code scanning knows no level for a rule that is off. Each result has its own.
    defaultConfiguration: rule.level === 'off' ? undefined : { level: LEVELS[rule.level] },
    properties: { tags },
  };
}

/** Code scanning asks for both ends, and a finding names a point. */
function regionOf({ line, column }: Finding): object {
  const [row, at] = [line || 1, column || 1];
  return { startLine: row, startColumn: at, endLine: row, endColumn: at };
}

function describeResult(finding: Located, rules: readonly RuleId[]): object {
  const { rule, severity, message, fix, path, fingerprint } = finding;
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
          region: regionOf(finding),
        },
      },
    ],
    partialFingerprints: fingerprint ? { 'pr-ship/v1': fingerprint } : undefined,
  };
}

/** SARIF 2.1.0 of the findings that have a file, since code scanning refuses those without. */
export function toSarif(report: Report, catalogue: Rules): object {
  const located = report.findings
    .filter((finding): finding is Located => Boolean(finding.path))
    .slice(0, MOST_RESULTS);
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
