import { useEffect, useState } from 'react';

const PAUSE_MS = 300;

/** The value once it has stopped changing, so that not every key asks the server. */
export function useSettled<T extends string | undefined>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = window.setTimeout(() => setSettled(value), PAUSE_MS);
    return () => window.clearTimeout(timer);
  }, [value]);
  return settled;
}
