import type { NumberStyle } from './serial-cell';
import type { Attributes } from './workbook-package';

/** What the styles above the sheets of an ODS file say about their content. */
export class OdsStyles {
  private readonly formats = new Map<string | undefined, NumberStyle>();
  private readonly formatNames = new Map<string | undefined, string>();
  private readonly hidden = new Set<string | undefined>();
  private current = '';

  see(element: string, { name = '', 'data-style-name': format, display }: Attributes): void {
    if (element === 'date-style') this.formats.set(name, 'date');
    if (element === 'time-style') this.formats.set(name, 'time');
    if (element === 'style') this.current = name;
    if (element === 'style' && format) this.formatNames.set(name, format);
    if (element === 'table-properties' && display === 'false') this.hidden.add(this.current);
  }

  hides({ 'style-name': name }: Attributes): boolean {
    return this.hidden.has(name);
  }

  /** LibreOffice gives a date or a time its own type. Other programs write a number with such a format. */
  numberStyleOf({ 'style-name': name }: Attributes): NumberStyle {
    return this.formats.get(this.formatNames.get(name)) ?? 'plain';
  }
}
