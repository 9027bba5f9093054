/** The address in `?returnTo=`, if it is a path on this origin. */
export function returnTarget(address: string): string | undefined {
  const here = new URL(address);
  const path = here.searchParams.get('returnTo');
  if (!path?.startsWith('/')) return undefined;
  try {
    // The parser decides, because browsers read `//host` and `/\host` as other hosts.
    const target = new URL(path, here);
    // A redirect keeps the fragment on the address instead of passing it on in the parameter.
    target.hash ||= here.hash;
    return target.origin === here.origin ? target.href : undefined;
  } catch {
    return undefined;
  }
}
