import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { quote, withoutMarkers } from '../../src/groups/describe/write/quote.js';
import { readMarkers, writeRegion } from '../../src/markdown/markers.js';
import { humanText } from '../../src/markdown/ownership.js';
import { PART_NAMES } from '../../src/markdown/parts.js';
import { markdown } from '../groups/describe/support.js';
import { MARKERS, noise, SEED, SYNTAX } from './noise.js';

describe('the marker parser', () => {
  const name = fc.constantFrom(...PART_NAMES);
  const text = fc
    .oneof(noise([...SYNTAX, ...MARKERS]), fc.string({ unit: 'grapheme' }))
    .map((raw) => withoutMarkers(quote(raw)));

  it('reads back any quoted text as intact, with either line ending', () => {
    const property = fc.property(
      name,
      text,
      fc.constantFrom('\n', '\r\n'),
      (part, content, newline) => {
        const body = `Above\n\n${writeRegion(part, content, { asked: '', source: '#1' })}\n\nBelow`;
        expect(readMarkers(body.replaceAll('\n', newline)).regions).toMatchObject([
          { part, intact: true, attributes: { asked: '', source: '#1' } },
        ]);
        expect(humanText(body)).toBe('Above\n\n\n\nBelow');
        expect(markdown.render(body).replace(/<code>.*?<\/code>/g, '')).not.toMatch(
          /(?<![A-Za-z\d])@\w/,
        );
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });

  it('takes no region for intact after anything is typed into it', () => {
    const property = fc.property(
      name,
      text,
      fc.nat(),
      fc.string({ minLength: 1 }),
      (part, content, offset, typed) => {
        const region = writeRegion(part, content, {});
        const at = region.indexOf('-->') + 3 + (offset % (content.length + 2));
        const { regions } = readMarkers(region.slice(0, at) + typed + region.slice(at));
        expect(regions.filter(({ intact }) => intact)).toEqual([]);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });

  it('gives regions in order and apart, from any text', () => {
    const pieces = fc.array(
      fc.oneof(noise([...SYNTAX, ...MARKERS]), fc.constant(writeRegion('summary', 'x', {}))),
    );
    const property = fc.property(pieces, (parts) => {
      const bounds = readMarkers(parts.join('')).regions.flatMap(({ start, end }) => [start, end]);
      expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    });
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });

  it('reads what version 1 wrote, attributes of the future included', () => {
    const stored =
      '<!-- pr-ship:begin v1 why 8e162e21 asked later=1 -->\nBecause.\n<!-- pr-ship:end why -->\n\n<!-- pr-ship:describe v1 layout=template seen=why,later (note) -->';
    expect(readMarkers(stored)).toMatchObject({
      regions: [{ part: 'why', intact: true, attributes: { asked: '', later: '1' } }],
      ledger: { layout: 'template', seen: ['why', 'later'] },
      newer: false,
    });
  });
});
