export function positiveInteger(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${flag} takes a number from 1, not "${text}".`);
}
