/** Stands where an erased person was named. No login can begin with a blank, so nobody can sign in as it. */
export const ERASED = ' (erased)';

/** A value of the history: that of one field, or without a field a list of `field: value` lines. */
export interface RecordedValue {
  field: string | null;
  value: string | null;
}

/** What the history says that a field has held. */
export function valuesOf(name: string, { field, value }: RecordedValue): string[] {
  if (!value) return [];
  if (field) return field === name ? [value] : [];
  return value.split('\n').flatMap((line) => (line.startsWith(`${name}: `) ? line.slice(name.length + 2) : []));
}

/** Only in fields that hold logins, since a login such as `480` can be any other value too. */
export function withoutLogins({ field, value }: RecordedValue, fields: string[], logins: string[]): string | null {
  if (value === null) return null;
  if (field) return fields.includes(field) && logins.includes(value) ? ERASED : value;
  const fieldOf = (line: string): string | undefined =>
    fields.find((name) => logins.some((login) => line === `${name}: ${login}`));
  return value
    .split('\n')
    .map((line) => (fieldOf(line) ? `${fieldOf(line)}:${ERASED}` : line))
    .join('\n');
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Only whole names, and none that is a part of somebody else's: Ann goes, while Anna and Ann Lee stay. */
export function nameRemover(names: string[], othersNames: string[]): (text: string) => string {
  const longer = othersNames.filter((other) => names.some((name) => other.includes(name)));
  const all = [...names, ...longer].sort((a, b) => b.length - a.length).map(escaped);
  const pattern = new RegExp(`(?<![\\p{L}\\d])(${all.join('|')})(?![\\p{L}\\d])`, 'gu');
  return (text) => text.replace(pattern, (name) => (longer.includes(name) ? name : ERASED.trim()));
}

/** Parsed JSON with the text at one place changed, if there is one. */
export function changedAt(value: unknown, [key, ...rest]: string[], change: (text: string) => string): unknown {
  if (key === undefined) return typeof value === 'string' ? change(value) : value;
  if (typeof value !== 'object' || value === null || !(key in value)) return value;
  return { ...value, [key]: changedAt((value as Record<string, unknown>)[key], rest, change) };
}
