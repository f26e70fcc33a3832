const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const pending = new Set<() => void>();

function onInterrupt(signal: NodeJS.Signals): void {
  // Newest first: a process must end before the folder that it writes to is removed.
  for (const cleanUp of [...pending].reverse()) cleanUp();
  for (const name of INTERRUPTS) process.off(name, onInterrupt);
  process.kill(process.pid, signal);
}

/** Does some work if Ctrl-C or a cancelled job ends pr-ship. The result withdraws it. */
export function ifInterrupted(cleanUp: () => void): () => void {
  if (pending.size === 0) for (const name of INTERRUPTS) process.on(name, onInterrupt);
  pending.add(cleanUp);
  return () => {
    pending.delete(cleanUp);
    if (pending.size === 0) for (const name of INTERRUPTS) process.off(name, onInterrupt);
  };
}
