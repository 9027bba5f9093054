type Area = 'localStorage' | 'sessionStorage';

// A browser may forbid storage or have none left. The app then only forgets.

export function recall<T>(key: string, area: Area = 'localStorage'): T | undefined {
  try {
    return (JSON.parse(window[area].getItem(`tagwerk.${key}`) ?? 'null') as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: unknown, area: Area = 'localStorage'): void {
  try {
    if (value === undefined) window[area].removeItem(`tagwerk.${key}`);
    else window[area].setItem(`tagwerk.${key}`, JSON.stringify(value));
  } catch {
    return;
  }
}

/** Tells of each value that another tab remembers. */
export function onChangeElsewhere<T>(key: string, listener: (value: T) => void): void {
  window.addEventListener('storage', (event) => {
    const value = event.key === `tagwerk.${key}` ? recall<T>(key) : undefined;
    if (value !== undefined) listener(value);
  });
}

/** What follows `prefix` in the keys that start with it. */
export function keysAfter(prefix: string, area: Area): string[] {
  const start = `tagwerk.${prefix}`;
  try {
    return Object.keys(window[area]).flatMap((key) => (key.startsWith(start) ? [key.slice(start.length)] : []));
  } catch {
    return [];
  }
}

export function forgetAll(stays: (key: string) => boolean): void {
  for (const area of ['localStorage', 'sessionStorage'] as const) {
    for (const key of keysAfter('', area)) if (!stays(key)) remember(key, undefined, area);
  }
}
