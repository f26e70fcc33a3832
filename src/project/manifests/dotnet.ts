import type { Requirement } from './requirements.js';

const REFERENCE =
  /<(?:Global)?Package(?:Reference|Version)\s([^<>]*)>(?:\s*<Version>([^<]*)<\/Version>)?/g;

export function readMsBuild(text: string): Requirement[] {
  const xml = text.replace(/<!--.*?(?:-->|$)/gs, '');
  const property = (reference: string, name: string): string =>
    new RegExp(`<${name}>([^<]*)</`).exec(xml)?.[1] ?? reference;
  return [...xml.matchAll(REFERENCE)].flatMap(([, attributes = '', inner]): Requirement[] => {
    const name = /\b(?:Include|Update)="([^"]+)"/.exec(attributes)?.[1];
    // Without a version, the file leaves it to Directory.Packages.props.
    const version =
      /\bVersion(?:Override)?="([^"]+)"/i.exec(attributes)?.[1] ?? inner ?? '$(central)';
    return name ? [[name, version.replace(/\$\((\w+)\)/g, property)]] : [];
  });
}
