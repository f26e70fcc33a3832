import { readFileSync } from 'node:fs';

/**
 * A file of `released/`: what version 1.0.0 printed, wrote or accepted. People have such things in
 * their repositories, so when a test fails on one, mend the code and leave the file as it is.
 */
export function releasedText(name: string): string {
  return readFileSync(new URL(`released/${name}`, import.meta.url), 'utf8');
}

export function released(name: string) {
  return JSON.parse(releasedText(`${name}.json`));
}

/** The released names that are gone. New names are free to appear. */
export function lost(names: string[], now: string[]): string[] {
  if (names.length === 0) throw new Error('An empty list of names promises nothing.');
  return names.filter((name) => !now.includes(name));
}
