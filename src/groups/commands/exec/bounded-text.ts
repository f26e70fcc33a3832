const HEAD = 2 * 1024 * 1024;
const TAIL = 64 * 1024;

export const LEFT_OUT = '[output left out]';

/** Keeps the start of a stream, where the problems are, and its end, where the verdict is. */
export class BoundedText {
  private head = '';
  private tail = '';
  private isCut = false;

  add(text: string): void {
    if (this.head.length < HEAD) {
      this.head += text;
      return;
    }
    this.tail += text;
    if (this.tail.length > 2 * TAIL) {
      this.tail = this.tail.slice(-TAIL);
      this.isCut = true;
    }
  }

  text(): string {
    if (!this.isCut) return this.head + this.tail;
    // Half a line could be half a secret, which the redactor would not know.
    const head = this.head.slice(0, this.head.lastIndexOf('\n') + 1);
    const start = this.tail.indexOf('\n');
    return `${head}${LEFT_OUT}${start < 0 ? '' : this.tail.slice(start)}`;
  }
}
