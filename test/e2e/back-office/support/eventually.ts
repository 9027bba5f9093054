import { setTimeout as pause } from 'node:timers/promises';

/** Repeats a check until it stops throwing; at the deadline its error counts. */
export async function eventually<T>(check: () => T | Promise<T>, timeoutMs = 45_000): Promise<T> {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await pause(150);
    }
  }
}
