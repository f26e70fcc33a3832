import { LONGEST_BODY } from '../../markdown/parts.js';
import { commentsOf } from '../../markdown/spans.js';
import type { Range } from '../../markdown/structure.js';
import { stringsOf } from '../../support/formats.js';

const VERSION = '1';

/** A list of texts that a body keeps on one hidden line: `<!-- pr-ship:NAME v1 ["a","b"] -->`. */
export class HiddenList {
  private readonly pattern: RegExp;

  constructor(private readonly name: string) {
    this.pattern = new RegExp(`^<!-- pr-ship:${name} v(\\d+) (.*) -->$`);
  }

  /** A damaged or newer line holds nothing. */
  read(body: string): string[] {
    const { version, json = '' } = this.find(body) ?? {};
    try {
      return version === VERSION ? stringsOf(JSON.parse(json)) : [];
    } catch {
      return [];
    }
  }

  /** Changes no other byte, and leaves a newer line alone. A full body goes without. */
  write(body: string, items: readonly string[]): string {
    const edited = this.withLine(body, items);
    return edited.length > LONGEST_BODY ? body : edited;
  }

  private withLine(body: string, items: readonly string[]): string {
    const old = this.find(body);
    if (old && old.version !== VERSION) return body;
    const marker = items.length > 0 ? this.lineOf(items) : '';
    if (old) return body.slice(0, old.start) + marker + body.slice(old.end);
    if (!marker || !body) return body + marker;
    const newline = body.includes('\r\n') ? '\r\n' : '\n';
    // A code block or comment that is never closed would swallow a marker at the end.
    const atEnd = body + newline.repeat(body.endsWith('\n') ? 1 : 2) + marker;
    return this.find(atEnd) ? atEnd : marker + newline + body;
  }

  /** The last one. One that a person quotes in code is not a comment, and so not a marker. */
  private find(body: string): (Range & { version: string; json: string }) | undefined {
    if (!body.includes(`pr-ship:${this.name} `)) return undefined;
    return commentsOf(body)
      .flatMap(({ start, end }) => {
        const [, version, json = ''] = this.pattern.exec(body.slice(start, end)) ?? [];
        return version ? { start, end, version, json } : [];
      })
      .at(-1);
  }

  private lineOf(items: readonly string[]): string {
    // An item must not be able to end the comment.
    const json = JSON.stringify(items).replace(
      /[<>\u2028\u2029]|-(?=-)/g,
      (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    return `<!-- pr-ship:${this.name} v${VERSION} ${json} -->`;
  }
}
