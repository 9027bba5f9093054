export const PROGRESS_PAUSE_MS = 500;

/** Prints a line at most twice a second, and whenever the phase changes. */
export function progress(): (phase: string, text: string) => void {
  let last = { phase: '', at: 0 };
  return (phase, text) => {
    if (phase === last.phase && performance.now() - last.at < PROGRESS_PAUSE_MS) return;
    last = { phase, at: performance.now() };
    console.error(`${phase}: ${text}`);
  };
}
