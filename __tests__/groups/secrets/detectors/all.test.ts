import { describe, expect, it } from 'vitest';
import { DETECTORS } from '../../../../src/groups/secrets/detectors/all.js';
import { endsInBase62Crc, isBech32 } from '../../../../src/groups/secrets/detectors/checksums.js';
import { scanText } from '../../../../src/groups/secrets/scan/scan.js';
import { SAMPLES } from '../../../support/credential-samples.js';
import { credential, fill, madeUpToken } from '../../../support/credentials.js';
import { seenIn } from '../support.js';

it('has over 200 detectors, each with its own id and a sample', () => {
  expect(DETECTORS.length).toBeGreaterThan(200);
  expect(DETECTORS.map(({ id }) => id).sort()).toEqual(Object.keys(SAMPLES).sort());
});

it('bounds every repetition in the pattern of a token', () => {
  const patterns = DETECTORS.flatMap((each) =>
    'body' in each ? [each.body, each.lead ?? []].flat() : [],
  );
  const outsideClasses = patterns.map(({ source }) => source.replace(/\\.|\[[^\]]*\]/g, ''));
  expect(outsideClasses.filter((source) => /[*+]|,\}/.test(source))).toEqual([]);
});

describe.each(DETECTORS)('$id', ({ id, common }) => {
  const confidence = common ? 'likely' : 'certain';
  const { name = 'x', value } = credential(id);

  it('finds its format, whole', () => {
    for (const line of [
      `${name} = "${value}"`,
      `{"${name}":"${value}","n":1}`,
      `${name}=${value}`,
    ]) {
      expect(scanText(line)).toMatchObject([{ detector: id, value, confidence }]);
    }
  });

  it('passes over a near miss: cut short, or filled with x', () => {
    const short = value.slice(0, Math.min(value.length - 9, 15));
    const filler = value.slice(0, 4) + value.slice(4).replace(/[A-Za-z\d]/g, 'x');
    expect(seenIn(`${name} = "${short}"`)).not.toContain(`${id} certain`);
    expect(seenIn(`${name} = "${filler}"`)).toEqual([]);
  });
});

describe('checksums and structure', () => {
  it('agrees with published vectors', () => {
    expect(endsInBase62Crc(['zQWBuTSOoRi4A9s', 'pHcVY5ncnsDkxkJ', '0mLq17'].join(''))).toBe(true);
    expect(isBech32('A12UEL5L')).toBe(true);
    expect(isBech32('A12UEL5M')).toBe(false);
  });

  it.each(['github-token', 'npm-token', 'gitlab-token', 'grafana-service-token', 'age-key'])(
    'grades a mistyped %s as a generic match',
    (id) => {
      const token = madeUpToken(id);
      const mistyped = token.slice(0, -1) + (token.endsWith('2') ? '3' : '2');
      expect(scanText(mistyped)).toMatchObject([
        { detector: id, confidence: 'likely', note: expect.stringContaining('checksum') },
      ]);
    },
  );

  it.each([
    ['aws-access-key-id', 'AKIA{T14}09'],
    ['grafana-cloud-token', 'glc_{b60}'],
    ['discord-bot-token', 'MT{b22}.{b6}.{b27}'],
  ])('doubts a %s of the wrong structure', (id, template) => {
    expect(seenIn(fill(template))).toEqual([`${id} likely`]);
  });
});

it('tells a key whose capitals spell words by chance from a name', () => {
  expect(seenIn(`AKIA${'7TOLD2LOWYOVOL3D'}`)).toEqual(['aws-access-key-id certain']);
  expect(seenIn('ASIAPACIFICSOUTHEAST')).toEqual([]);
});

describe('the edges of a token', () => {
  const token = madeUpToken();

  it.each([
    `https://${token}@github.com/acme/shop.git`,
    `https://x-access-token:${token}@github.com/acme/shop.git`,
    `"line one\\n${token}\\n"`,
    `?q=token%3D${token}&page=2`,
    `GH_${token}`,
    `Use ${token}.`,
    `令牌${token}。`,
  ])('finds one in context %#', (text) => {
    expect(scanText(text)).toMatchObject([{ detector: 'github-token', value: token }]);
  });

  it.each([`x${token}`, `${token}x`])('only suspects one that is part of a longer word', (text) => {
    expect(seenIn(text)).toEqual(['generic possible']);
  });

  it.each([
    [
      'by chance in an image',
      `${fill('{s200}')}/${madeUpToken('aws-access-key-id')}+${fill('{s99}')}`,
    ],
    ['naming the signer of a link', `?X-Amz-Credential=${madeUpToken('aws-access-key-id')}%2F2026`],
  ])('finds none %s', (_, text) => {
    expect(seenIn(text)).toEqual([]);
  });
});
