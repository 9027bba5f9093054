import { folded } from '../../shared/words';
import { monthNamed, weekdayNamed } from './date-text';

/** A `total` states worked hours. A `footer` states something else, such as the target, or is a line to sign on. */
export type Label = 'total' | 'footer';

const TOTAL =
  /^((grand|sub)?totals?|sum|\p{L}*summen?|(tages|wochen|monats)?gesamt(zeit|stunden|arbeitszeit|dauer)?|insgesamt|σ|zusammen|(wochen|monats|tages|ist)(stunden|arbeitszeit|ergebnis|total)|ist|geleistete?|gearbeitete?|worked|actual)$/u;
const BESIDE_TOTAL =
  /^(grand|sub|tag|woche|kw|monat|jahr|stunden|std|h|arbeitszeit|arbeitsstunden|zeit|netto|der|des|im|am|fuer|pro|day|daily|week|weekly|month|monthly|year|hours|hrs|time|for|of|the|this)$/;
const FOOTER =
  /\bsoll|soll\b|saldo|vertrag|contract|mehr-|minderarbeit|uebertrag|vormonat|ueberstunden\b|ueberzeit|mehrarbeit|mehrstunden|minusstunden|minderstunden|fehlstunden|plusstunden|differenz|konto\b|resturlaub|anspruch|(\b|arbeits|urlaubs|krank|kranken|krankheits|fehl)tage\b|unterschrift|ort,? datum|durchschnitt|lohn\b|stundensatz|verdienst|betrag|auszahl|ausgezahlt|legende|schluessel\b|\btarget|overtime|balance|carr(y|ied)|signature|signed|approved by|average|\brate\b|\bpay\b|\bdays\b|expected|difference|€/;
const HINT = /sum|total|gesamt|zusammen|[σ∑Σ]|stunden|arbeitszeit|ergebnis|ist|geleistet|gearbeitet|worked|actual/i;

const wordsOf = (text: string): string[] => folded(text.slice(0, 60).replace(/∑/g, 'σ')).match(/\p{L}+/gu) ?? [];

/** All of the text says "total": "Summe KW 12" does, "Gesamtkonzept erstellt" does not. */
export function isTotalLabel(text: string): boolean {
  if (text.length > 60 || !HINT.test(text)) return false;
  const words = wordsOf(text);
  const fits = (word: string): boolean =>
    TOTAL.test(word) || BESIDE_TOTAL.test(word) || monthNamed(word) !== undefined || weekdayNamed(word) !== undefined;
  return words.some((word) => TOTAL.test(word)) && words.every(fits);
}

/** For a row without a date. `leads` is set for the cell in which a date would stand, where no remark does. */
export function labelOf(text: string, leads: boolean): Label | undefined {
  if (isTotalLabel(text)) return 'total';
  const words = wordsOf(text);
  if (
    FOOTER.test(folded(text.slice(0, 80))) &&
    (leads || words.length <= 1 || text.includes(':') || words.every(isFigureWord))
  ) {
    return 'footer';
  }
  const [first = ''] = words;
  if (
    /^(summe|total|subtotal|gesamt|zwischensumme)$/.test(first) &&
    !/urlaub|krank|paus|break|sick|vacation/i.test(text)
  )
    return 'total';
  if (leads && /^(kw|woche|kalenderwoche|week|cw|stunden|arbeitszeit|arbeitsstunden|hours)$/.test(first))
    return 'total';
  return (leads || TOTAL.test(first)) && /urlaub|krank|feiertag|paus|break|sick|vacation/i.test(text)
    ? 'footer'
    : undefined;
}

const isFigureWord = (word: string): boolean =>
  FOOTER.test(word) ||
  TOTAL.test(word) ||
  BESIDE_TOTAL.test(word) ||
  monthNamed(word) !== undefined ||
  /^(aus|vom|neuer|alter|ort|datum|mitarbeiter)$/.test(word);

/** A sheet of this name repeats what the others hold. */
export const isOverview = (name: string): boolean =>
  /jahr|year|annual|gesamt|uebersicht|zusammenfassung|auswertung|summary|overview|total|^alle?\b|^\d{4}$/.test(
    folded(name),
  );

/** A sheet's name that names no person and no project. */
export function isPlainName(name: string): boolean {
  const plain =
    /^(tabelle|blatt|sheet|table|kw|q|woche|week|monat|month|stunden\w*|\w*zeit\w*|time\w*|hours|daten|data|export|report|bericht|worklogs?|urlaub|abwesenheit\w*|entries|eintraege)$/;
  return isOverview(name) || wordsOf(name).every((word) => plain.test(word) || monthNamed(word) !== undefined);
}

const NAME = /^\p{Lu}[\p{Ll}-]+,? \p{Lu}[\p{L}-]+$/u;
const NO_NAME = /^(proje[ck]t|baustelle|auftrag|objekt|standort|filiale|abteilung|team) /i;

/** Two words with capitals, of which neither is a word of every timesheet. */
export const looksLikeName = (text: string): boolean =>
  NAME.test(text) && !NO_NAME.test(text) && !text.split(' ').some((word) => word !== 'Jan' && isPlainName(word));
