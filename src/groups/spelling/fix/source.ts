import { isUtf8 } from 'node:buffer';
import { detectUtf16 } from '../../../support/decode.js';

/** A file as text that turns back into the same bytes: its mark, line ends and encoding all stay. */
export class Source {
  readonly text: string;
  private readonly encoding: 'utf8' | 'latin1' | 'utf-16le' | 'utf-16be';
  private readonly starts: number[];

  constructor(bytes: Buffer) {
    // Read as Latin-1, any other encoding keeps its bytes, and English words are the same in it.
    const utf16 = bytes.length % 2 === 0 ? detectUtf16(bytes) : undefined;
    this.encoding = utf16 ?? (isUtf8(bytes) ? 'utf8' : 'latin1');
    this.text =
      this.encoding === 'utf-16be'
        ? Buffer.from(bytes).swap16().toString('utf16le')
        : bytes.toString(this.encoding);
    const ends = [...this.text.matchAll(/\n/g)].map(({ index }) => index + 1);
    this.starts = [this.text.startsWith('\ufeff') ? 1 : 0, ...ends];
  }

  /** From 1, with its line end. */
  line(number: number): string {
    return this.text.slice(this.starts[number - 1] ?? this.text.length, this.starts[number]);
  }

  /** Where a word is that a diff has at this place. Absent if it is not there. */
  indexOf(word: string, line: number, column: number): number | undefined {
    const text = this.line(line);
    // The diff was read as UTF-8, so in other encodings its columns may fall short.
    const isAt = (at: number): boolean =>
      this.encoding === 'latin1'
        ? Buffer.from(text.slice(0, at), 'latin1').toString().length === column - 1
        : at === column - 1;
    let at = text.indexOf(word, column - 1);
    while (at >= 0 && !isAt(at)) at = text.indexOf(word, at + 1);
    return at < 0 ? undefined : (this.starts[line - 1] ?? 0) + at;
  }

  with(changes: readonly { index: number; word: string; correction: string }[]): Buffer {
    let text = this.text;
    for (const { index, word, correction } of changes.toSorted((a, b) => b.index - a.index))
      text = text.slice(0, index) + correction + text.slice(index + word.length);
    return this.encoding === 'utf-16be'
      ? Buffer.from(text, 'utf16le').swap16()
      : Buffer.from(text, this.encoding);
  }
}
