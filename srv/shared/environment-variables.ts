/** A setting from the environment; empty counts as unset. */
export const setting = (name: string): string | undefined => process.env[name]?.trim() || undefined;

export function requiredSetting(name: string): string {
  const value = setting(name);
  if (value === undefined) throw new Error(`${name} must be set.`);
  return value;
}

export function numberSetting(name: string, fallback: number): number {
  const text = setting(name);
  if (text !== undefined && !/^\d+$/.test(text)) throw new Error(`${name} must be a whole number, not "${text}".`);
  return text === undefined ? fallback : Number(text);
}

export function urlSetting(name: string): URL {
  const text = requiredSetting(name);
  // The value may hold a password, so it is not repeated.
  if (!URL.canParse(text)) throw new Error(`${name} is not a URL.`);
  return new URL(text);
}

export const isLoopback = ({ hostname }: URL): boolean => ['localhost', '127.0.0.1', '[::1]'].includes(hostname);

/** An address to which secrets are sent. */
export function secureUrlSetting(name: string): URL {
  const url = urlSetting(name);
  if (url.protocol !== 'https:' && !isLoopback(url)) throw new Error(`${name} must be an https address.`);
  return url;
}
