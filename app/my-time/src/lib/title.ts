const parts = { clock: '', page: '' };

/** The clock comes first, since a narrow tab shows only the start. */
export function setTitle(part: keyof typeof parts, text: string): void {
  parts[part] = text;
  document.title = [parts.clock, parts.page, 'Tagwerk'].filter(Boolean).join(' · ');
}
