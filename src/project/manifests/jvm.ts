import { dig, isRecord, parseToml } from '../../support/formats.js';
import type { Requirement } from './requirements.js';

function element(xml: string, name: string): string | undefined {
  return new RegExp(`<${name}>([^<]*)</`).exec(xml)?.[1]?.trim();
}

/** Fills in `${name}` and `$name` where the same file gives the value. */
function resolved(version: string, values: ReadonlyMap<string, string>): string {
  return version.replace(
    /\$\{?([\w.-]+)\}?/g,
    (reference, name: string) => values.get(name) ?? reference,
  );
}

function valuesIn(text: string, assignment: RegExp): Map<string, string> {
  return new Map(
    [...text.matchAll(assignment)].map(([, name = '', value = '']) => [name, value.trim()]),
  );
}

export function readPom(text: string): Requirement[] {
  const xml = text.replace(/<!--.*?(?:-->|$)/gs, '');
  const properties = valuesIn(xml, /<([\w.-]+)>([^<]*)<\/\1>/g);
  // A module with no version of its own has the rest of this build for its parent.
  const [head = ''] = xml
    .replace(/<parent>.*?<\/parent>/s, '')
    .split(/<(?:dependenc|build|profiles)/, 1);
  const opening = element(head, 'version')
    ? /<(?:dependency|plugin|parent)>/
    : /<(?:dependency|plugin)>/;
  const entries = xml.split(opening).slice(1);
  return entries.flatMap((entry): Requirement[] => {
    const [rest = ''] = entry.split(/<\/(?:dependency|plugin|parent)>/, 1);
    const own = rest.replace(/<(exclusions|configuration|executions)>.*?(?:<\/\1>|$)/gs, '');
    const artifact = element(own, 'artifactId');
    const usual = artifact?.startsWith('maven-') ? 'org.apache.maven.plugins' : undefined;
    const name = [element(own, 'groupId') ?? usual, artifact].filter(Boolean).join(':');
    return name === '' ? [] : [[name, resolved(element(own, 'version') ?? '', properties)]];
  });
}

const GRADLE_FORMS = [
  /^[ \t]*(?!include|exclude|project)\w+[ (]+(?:\w+\()?["']([\w.-]+):([\w.-]+)(?::([^"':@\s]+))?[^"'\s]*["']/gm,
  /^[ \t]*(?!exclude)\w+[ (]+group *[:=] *["']([\w.-]+)["'], *name *[:=] *["']([\w.-]+)["'](?:, *version *[:=] *["']([^"'\n]+))?/gm,
  /^[ \t]*id[ (]+["']([\w.-]+)()["']\)? version[ (]+["']([^"'\n]+)/gm,
];

export function readGradle(text: string): Requirement[] {
  const variables = valuesIn(text, /\b(\w{1,80}) *= *["']([^"'\n]+)["']/g);
  const plain = text.replace(
    /(?<=\()kotlin\("([\w-]+)"(?:, *(?:version *= *)?"([^"\n]+)")?\)/g,
    (_, name: string, version?: string) =>
      `"org.jetbrains.kotlin:kotlin-${name}${version ? `:${version}` : ''}"`,
  );
  return GRADLE_FORMS.flatMap((form) => [...plain.matchAll(form)]).map(
    ([, group, name, version = '']) => [
      [group, name].filter(Boolean).join(':'),
      resolved(version, variables),
    ],
  );
}

export async function readVersionCatalog(text: string, path: string): Promise<Requirement[]> {
  const data = await parseToml(text, path);
  const entries = [data.libraries, data.plugins].flatMap((table) =>
    isRecord(table) ? Object.entries(table) : [],
  );
  return entries.map(([alias, entry]) => {
    if (typeof entry === 'string') {
      const [, name = entry, version = ''] = /^(.*):(\d[^:]*)$/.exec(entry) ?? [];
      return [name, version];
    }
    const reference = dig(entry, 'version', 'ref');
    const version =
      typeof reference === 'string' ? dig(data, 'versions', reference) : dig(entry, 'version');
    const coordinates = [dig(entry, 'group'), dig(entry, 'name')].filter(Boolean).join(':');
    const name = dig(entry, 'module') ?? dig(entry, 'id') ?? (coordinates || alias);
    const rich =
      dig(version, 'strictly') ?? dig(version, 'require') ?? dig(version, 'prefer') ?? version;
    return [String(name), typeof rich === 'string' ? rich : ''];
  });
}
