import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import * as z from 'zod/mini';
import type { Example } from './example.js';

export const PACKAGES = 'packages/@secretlint';
/** Rules that are not about credentials, and bundles of the other rules. */
const OTHER_RULES = /-(?:example|filter-comments|internal-.*|no-homedir|pattern|preset-.*)$/;

const position = z.object({ line: z.number() });
const snapshotSchema = z.object({
  filePath: z.string(),
  sourceContent: z.optional(z.string()),
  sourceContentType: z.optional(z.string()),
  messages: z.array(z.object({ loc: z.object({ start: position, end: position }) })),
});

function patternsIn(file: string): RegExp[] {
  const patterns: RegExp[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isRegularExpressionLiteral(node)) {
      const end = node.text.lastIndexOf('/');
      patterns.push(new RegExp(node.text.slice(1, end), node.text.slice(end + 1).replace('g', '')));
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return patterns;
}

/** A rule has several patterns. The one for an example is the one that matches most of it. */
function locator(patterns: readonly RegExp[], example: string): Example['locate'] {
  const reach = (pattern: RegExp): number => pattern.exec(example)?.[0].length ?? 0;
  const [best] = patterns.toSorted((a, b) => reach(b) - reach(a));
  return (text) => {
    const found = best?.exec(text);
    return found ? [found.index, found.index + found[0].length] : undefined;
  };
}

function examplesOf(folder: string): Example[] {
  const snapshots = join(folder, 'test/snapshots');
  if (!existsSync(snapshots)) return [];
  const patterns = patternsIn(join(folder, 'src/index.ts'));
  const tests = readdirSync(snapshots).filter((name) => !name.startsWith('options'));
  return tests.sort().flatMap((name) => {
    const output = JSON.parse(readFileSync(join(snapshots, name, 'output.json'), 'utf8'));
    const { filePath, sourceContent = '', ...snapshot } = snapshotSchema.parse(output);
    if (snapshot.sourceContentType === 'binary') return [];
    const lines = sourceContent.split('\n');
    const texts = snapshot.messages.map(({ loc }) =>
      // A file with one secret is kept whole, since the lines around it may be what tells.
      snapshot.messages.length === 1
        ? sourceContent
        : lines.slice(loc.start.line - 1, loc.end.line).join('\n'),
    );
    const [rule, path] = [basename(folder), basename(filePath)];
    return [...new Set(texts)].map((text) => ({
      rule,
      path,
      text,
      locate: locator(patterns, text),
    }));
  });
}

/** The texts that the snapshot tests in a checkout of secretlint expect a message for. */
export function readSecretlint(checkout: string): Example[] {
  return readdirSync(join(checkout, PACKAGES))
    .filter((name) => name.startsWith('secretlint-rule-') && !OTHER_RULES.test(name))
    .sort()
    .flatMap((name) => examplesOf(join(checkout, PACKAGES, name)));
}
