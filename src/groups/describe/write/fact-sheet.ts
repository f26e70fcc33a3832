import { codeSpan } from '../../../markdown/escape.js';
import type { Facts } from '../facts/gather.js';
import type { DescribeContext } from '../settings.js';
import { writeDependencies } from './dependencies.js';
import type { Fact } from './diff-facts.js';
import { highlights, MOST_FACTS } from './highlights.js';
import { quote, writePassages } from './quote.js';
import { type Reading, readingOf } from './reading.js';

export type { Fact };

const MOST_OF_KIND = 20;

function oneLine(markdown: string): string {
  return markdown.replace(/\s*\n\s*/g, ' ');
}

function authorsFacts({ log, reasons }: Reading): Fact[] {
  const told = (kind: string, text: string): Fact[] =>
    text ? [{ kind, text: oneLine(text), paths: [] }] : [];
  const heaviest = log.telling.toSorted((a, b) => (b.weight?.share ?? 0) - (a.weight?.share ?? 0));
  return [
    ...log.entries.map(({ path, text, breaks }) => ({
      kind: breaks ? 'breaking' : 'changelog',
      text: quote(text),
      paths: [path],
    })),
    ...heaviest.map(({ subject, weight }) => ({
      kind: 'commit',
      text: quote(subject),
      paths: weight?.paths ?? [],
    })),
    ...told('message', writePassages(reasons.what)),
    ...told('reason', writePassages(reasons.why)),
    ...log.commits.flatMap(({ breaking }) => told('breaking', writePassages(breaking))),
  ];
}

function listedFacts({ facts: { dependencies, symbols }, redact }: Reading): Fact[] {
  const removed = symbols.changes.filter(({ kind, exported }) => kind === 'removed' && exported);
  const list = writeDependencies(dependencies, () => true);
  const moves = [...(typeof list === 'string' ? list : list.text).matchAll(/^- (.+)/gm)];
  return [
    ...removed.map(({ name, path }) => ({
      kind: 'removal',
      text: `Removes ${codeSpan(name)}`,
      paths: [path],
    })),
    ...moves.map(([, text = '']) => ({ kind: 'dependency', text, paths: [] })),
  ].map((fact) => ({ ...fact, text: redact(fact.text) }));
}

/** All that is known, the most telling first. */
export function factSheet(context: DescribeContext, facts: Facts): Fact[] {
  const reading = readingOf(context, facts);
  const { subject, type } = reading.log.title;
  const setting = { said: subject, isFeature: type === 'feat', room: MOST_FACTS };
  const first = highlights(reading.found, facts.edits, setting);
  const all = [
    ...authorsFacts(reading),
    ...new Set([...first, ...reading.found]),
    ...listedFacts(reading),
  ];
  const counts = new Map<string, number>();
  return all.flatMap(({ kind, text, paths }) => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return (counts.get(kind) ?? 0) > MOST_OF_KIND
      ? []
      : [{ kind, text, paths: paths.map(reading.redact) }];
  });
}
