import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { ending, type Git, gitFailure } from './git.js';
import { MAX_FILE_BYTES } from './tree.js';

const ARGS = ['cat-file', '--batch'];

interface Request {
  resolve(content: Buffer | undefined): void;
  reject(error: unknown): void;
}

/** One long-lived `git cat-file`, since starting a process costs more than most reads. */
class ObjectReader {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly requests: Request[] = [];
  private failure: unknown;
  private header = '';
  private body: { left: number; chunks: Buffer[] | undefined } | undefined;

  constructor(git: Git) {
    this.child = git.start(ARGS);
    this.child.stdout.on('data', (chunk: Buffer) => this.receive(chunk));
    ending(this.child).then(
      ({ stderr }) => this.fail(gitFailure(ARGS, stderr)),
      (error) => this.fail(error),
    );
  }

  read(name: string): Promise<Buffer | undefined> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      this.requests.push({ resolve, reject });
      this.keepAlive(true);
      this.child.stdin.write(`${name}\n`);
    });
  }

  /** An idle reader must not keep Node from exiting; git then ends with its closed input. */
  private keepAlive(busy: boolean): void {
    const pipes = this.child.stdio.slice(0, 3) as Socket[];
    for (const handle of [this.child, ...pipes]) handle[busy ? 'ref' : 'unref']();
  }

  private receive(chunk: Buffer): void {
    let rest = chunk;
    while (rest.length > 0) rest = this.body ? this.receiveBody(rest) : this.receiveHeader(rest);
    if (this.requests.length === 0) this.keepAlive(false);
  }

  private receiveHeader(chunk: Buffer): Buffer {
    const end = chunk.indexOf('\n');
    this.header += chunk.toString('utf8', 0, end === -1 ? chunk.length : end);
    if (end === -1) return chunk.subarray(chunk.length);
    const size = Number(this.header.split(' ')[2]);
    if (Number.isNaN(size)) this.requests.shift()?.reject(gitFailure(ARGS, this.header));
    else this.body = { left: size + 1, chunks: size > MAX_FILE_BYTES ? undefined : [] };
    this.header = '';
    return chunk.subarray(end + 1);
  }

  private receiveBody(chunk: Buffer): Buffer {
    if (!this.body) return chunk;
    const part = chunk.subarray(0, this.body.left);
    this.body.chunks?.push(part);
    this.body.left -= part.length;
    if (this.body.left === 0) {
      const { chunks } = this.body;
      this.requests.shift()?.resolve(chunks && Buffer.concat(chunks).subarray(0, -1));
      this.body = undefined;
    }
    return chunk.subarray(part.length);
  }

  private fail(error: unknown): void {
    this.failure = error;
    for (const request of this.requests.splice(0)) request.reject(error);
  }
}

const readers = new WeakMap<Git, ObjectReader>();

/** An object's content, or `undefined` if it is over `MAX_FILE_BYTES`. Throws if git lacks it. */
export function readObject(git: Git, name: string): Promise<Buffer | undefined> {
  const reader = readers.get(git) ?? new ObjectReader(git);
  readers.set(git, reader);
  return reader.read(name);
}
