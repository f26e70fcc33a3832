import type { Readable } from 'node:stream';

/** The whole stream, or `undefined` once it passes `most` bytes: a pipe has no size to ask for. */
export async function bytesWithin(most: number, stream: Readable): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > most) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The first texts that fit in `room` characters, where each also takes `gap` for what parts them. */
export function textsWithin(room: number, texts: readonly string[], gap = 0): string[] {
  let used = 0;
  return texts.filter(({ length }) => {
    used += length + gap;
    return used <= room;
  });
}
