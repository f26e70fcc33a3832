// Compiling the bundle takes longer than a usual check does, so V8's code is kept between runs.
// Node has this built in from version 22 on, but not in 20.
import { lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

const PRIVATE = 0o700;
const WRITABLE_BY_OTHERS = 0o022;

/** A cache is a convenience: a full disk or a read-only folder must not fail the command. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** What is in the folder gets executed, so it is used only if nobody else can write to it. */
function cacheFolder(): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  // Windows has no user ids, and gives each user a temporary folder of their own.
  const user = process.getuid?.();
  const folder = join(tmpdir(), `pr-ship-code-${user ?? 'cache'}`);
  mkdirSync(folder, { recursive: true, mode: PRIVATE });
  const stats = lstatSync(folder);
  const isOurs = user === undefined || (stats.uid === user && !(stats.mode & WRITABLE_BY_OTHERS));
  return stats.isDirectory() && isOurs ? folder : undefined;
}

/** V8 checks only the length of the source, so an entry starts with all that it was made from. */
function compile(file: string, entry: string | undefined): Script {
  const source = `(function(exports,require,module,__filename,__dirname){${readFileSync(file, 'utf8')}\n})`;
  if (!entry) return new Script(source, { filename: file });
  const origin = Buffer.from(`${process.execPath} ${process.version} ${source}`);
  const stored = attempt(() => readFileSync(entry));
  const fits = stored?.subarray(0, origin.length).equals(origin);
  const cachedData = fits ? stored?.subarray(origin.length) : undefined;
  const script = new Script(source, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    // V8 compiles a function when it is first called, so by the exit there is most to keep.
    process.once('exit', () =>
      attempt(() => {
        const draft = `${entry}.${process.pid}`;
        writeFileSync(draft, Buffer.concat([origin, script.createCachedData()]));
        renameSync(draft, entry);
      }),
    );
  }
  return script;
}

/** Runs a CommonJS bundle, and the chunks that it asks for. Each `purpose` has entries of its own. */
export function runCached(bundle: string, purpose: string): void {
  const folder = attempt(cacheFolder);
  const home = dirname(bundle);
  const builtIn = createRequire(bundle);
  const load = (name: string): unknown => {
    if (!name.startsWith('./')) return builtIn(name);
    const file = join(home, name);
    const module = { exports: {} };
    const script = compile(file, folder && join(folder, `${purpose}-${basename(name)}`));
    script.runInThisContext()(module.exports, load, module, file, home);
    return module.exports;
  };
  load(`./${basename(bundle)}`);
}
