import { posix } from 'node:path';
import type { ChangedFile } from '../../../change/change.js';
import type { Reading } from '../output/reading.js';

/** How a crash, or the failure of a step, begins a line. */
const ALARM =
  /^\s*(?:\w*(?:Error|Exception)\b|(?:error|fatal|panic)(?:\[\w+\])?:|Traceback|make\S* \*\*\*)/;
/** Which of several targets Cargo gives up on first is a matter of chance. */
const BY_CHANCE = /could not compile/;

/** Text without its numbers and the folder that it was printed in, which differ between two runs. */
export function comparable(text: string, root: string): string {
  return text
    .replaceAll(root, '')
    .replaceAll(root.replaceAll('\\', '/'), '')
    .replace(/\[\*\] /, '')
    .replace(/(?<![A-Za-z_\d])\d+(?:\.\d+)*/g, '0')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A message may name its own file, as that was called before a rename. */
export function renamed(text: string, { path, previousPath = path }: ChangedFile): string {
  return text
    .replaceAll(previousPath, path)
    .replaceAll(posix.basename(previousPath), posix.basename(path));
}

/** The lines of the change's output that the base's does not have. */
export function linesOnlyIn(head: Reading, base: Reading): string[] {
  const plain = (line: string, { root }: Reading): string =>
    comparable(line, root).replace(/s\b/g, '');
  const known = new Set(base.result.output.split('\n').map((line) => plain(line, base)));
  return head.result.output.split('\n').filter((line) => !known.has(plain(line, head)));
}

/** Whether something broke on the change beside the problems that could be read from its output. */
export function hasNewAlarm(head: Reading, base: Reading): boolean {
  const alarms = linesOnlyIn(head, base).filter(
    (line) => ALARM.test(line) && !BY_CHANCE.test(line),
  );
  const known = [...new Set(head.problems.flatMap(({ message, path }) => [message, path]))];
  return alarms.slice(0, 100).some((line) => !known.some((text) => line.includes(text)));
}
