import { Document, visit } from 'yaml';
import { isRecord } from '../support/formats.js';

/** Layers of settings as the text of one config file, or `''` if they set nothing. Later ones win. */
export function renderSettings(layers: readonly object[]): string {
  const sections: Record<string, unknown> = {};
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const earlier = sections[name];
    if (value === null) continue;
    sections[name] = isRecord(earlier) && isRecord(value) ? { ...earlier, ...value } : value;
  }
  if (Object.keys(sections).length === 0) return '';
  // What a config builds on comes first.
  const document = new Document(
    { extends: sections.extends, ...sections },
    { aliasDuplicateObjects: false },
  );
  // A list of types reads best on one line.
  visit(document, {
    Seq(_, list) {
      list.flow = true;
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true, flowCollectionPadding: false });
}
