const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

// eslint-disable-next-line no-control-regex -- XML cannot hold these, or would change them
const SPECIAL = /[&<>"\0-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4})/g;

/** A workbook spells what XML cannot hold as `_x000D_`. */
export const escapeText = (text: string): string =>
  text.replace(
    SPECIAL,
    (sign) => ENTITIES[sign] ?? `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

export function unescapeText(text: string): string {
  // A copy: the parser's text is a view that would keep its whole chunk of XML in memory.
  const own = ` ${text}`.slice(1);
  if (!own.includes('_x')) return own;
  return own.replace(/_x([\dA-Fa-f]{4})_/g, (_all, code: string) => String.fromCharCode(parseInt(code, 16)));
}
