import type { Assignment } from './assignments.js';
import { decodeBase64Text } from './base64.js';
import { isHarmlessName, type Meaning, meaningOf, snakeCase } from './variable-names.js';

const KIND = /^[ \t-]{0,40}"?kind"?: *["']?secret["']?,? *(?:#.*)?$/im;
const BEFORE_DOCUMENT = /^(?=---|[ \t]{0,8}- (?:apiVersion|kind):)/m;
const SECTION = /^"?(?:data|stringData)"?:(?: *\{)?(?: +#.*)?$/;
/** The value may follow on the next line, as a block. */
const ENTRY =
  /^[ \t]*["']?([\w.-]{1,253})["']?: +(?:[|>][+-]?\n[ \t]+)?["']?([^\s"']{8,1024})["']?,?(?: +#.*| *)$/dm;
/** What a Secret holds beside its secrets: logins, addresses and certificates. */
const COMPANION = /(?:^|_)(?:user(?:name)?|login|tenant|hosts?|hostname|crt|cer|der|pub)$/;

/** A host, a bucket or a setting has a word between its separators. */
function isName(value: string): boolean {
  const parts = (decodeBase64Text(value) ?? value).trim().split(/[-._:]/);
  return parts.length > 1 && parts.some((part) => /^(?:[a-z]{4,}|[A-Z]{4,})$/.test(part));
}

function meaningIn(name: string, value: string): Meaning | undefined {
  if (isHarmlessName(name)) return undefined;
  const own = meaningOf(name);
  if (own && own.kind !== 'hint') return own;
  return COMPANION.test(snakeCase(name)) || isName(value) ? undefined : { kind: 'password' };
}

/** Goes by indentation alone: a template is not valid YAML, and a diff shows only a part of one. */
function entriesOf(document: string, offset: number): Assignment[] {
  const entries: Assignment[] = [];
  let section: number | undefined;
  for (const { 0: line, index } of document.matchAll(/^.*\S.*$/gm)) {
    const [depth, content] = [line.search(/\S/), line.trim()];
    if (/^(?:#|\{\{)/.test(content)) continue;
    if (section === undefined || depth <= section) {
      section = SECTION.test(content) ? depth : undefined;
      continue;
    }
    const found = ENTRY.exec(document.slice(index, index + line.length + 1100));
    const [, name = '', value = ''] = found?.index === 0 ? found : [];
    const meaning = value && meaningIn(name, value);
    const start = offset + index + (found?.indices?.[2]?.[0] ?? 0);
    if (meaning) entries.push({ name, meaning, value, start, end: start + value.length });
  }
  return entries;
}

/** The values in Kubernetes Secrets. Their place says that they are secret, whatever their keys. */
export function findManifestEntries(text: string): Assignment[] {
  if (!text.includes('kind') || !KIND.test(text)) return [];
  let offset = 0;
  return text.split(BEFORE_DOCUMENT).flatMap((document) => {
    offset += document.length;
    return KIND.test(document) ? entriesOf(document, offset - document.length) : [];
  });
}
