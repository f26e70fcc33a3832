const HOOK =
  "process.on('exit',()=>process.stderr.write('\\npeak='+process.resourceUsage().maxRSS))";

/** Makes a Node process tell its peak memory on stderr as it exits. */
export const REPORT_PEAK: NodeJS.ProcessEnv = {
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(HOOK)}`,
};

export function peakMegabytes(stderr: string): number {
  return Math.round(Number(/peak=(\d+)$/.exec(stderr)?.[1]) / 1024);
}
