import { folded, vocabulary } from '../../shared/words';
import { absenceInTitle } from './day-kind';
import { OTHER_TITLES, TITLES, type Field } from './fields';

export type Unit = 'minutes' | 'hours' | 'seconds';

/** What a column's title says. Without `field` or `aside`, it says nothing that is known. */
export interface Meaning {
  field?: Field;
  /** Of two columns with one field, the lower counts. */
  rank: number;
  unit?: Unit;
  /** Known not to be work: a `figure` such as the target, which Tagwerk derives itself, or no time at all. */
  aside?: 'figure' | 'other';
  /** Only its cells can tell whether it holds spans, lengths or something else. */
  vague?: boolean;
  /** A length with the breaks in it. */
  gross?: boolean;
  /** It speaks of an absence, so its times are none of work. */
  away?: boolean;
}

export const RANK = { first: 0, net: 1, plain: 2, sum: 3, last: 4 } as const;

const UNITS = vocabulary<Unit>([
  ['minutes', 'min, mins, minutes, minuten'],
  ['hours', 'h, hrs, hours, std, stunden, decimal, dezimal'],
  ['seconds', 's, sec, seconds, sek, sekunden'],
]);

const STEMS = vocabulary([
  ['start', 'von, vom, ab, beginn, anfang, antritt, kommen, kommt, gekommen, ankunft, ein, eingestempelt, einstempeln'],
  ['start', 'start, started, starting, begin, from, arrival, arrived, in, checkin, clockin, timein'],
  ['end', 'bis, ende, schluss, feierabend, gehen, geht, gegangen, aus, ausgestempelt, ausstempeln'],
  ['end', 'end, ended, ending, stop, stopp, stopped, to, until, till, finish, finished, departure, left, out'],
  ['break', 'pause, unterbrechung, mittag, fruehstueck, brotzeit, jause, break, lunch, meal'],
  ['end', 'letzter, last'],
  ['paid', 'bezahlt, paid'],
  ['date', 'datum, date'],
  ['day', 'tag, day'],
  [
    'hours',
    'stunde, std, dauer, laenge, minute, min, sekunde, dezimal, h, hour, hrs, duration, length, second, decimal',
  ],
  ['time', 'zeit, zeitraum, uhr, time, period'],
  ['net', 'ist, netto, geleistet, gearbeitet, effektiv, tatsaechlich, net, actual, worked, spent, logged'],
  ['gross', 'brutto, gross'],
  ['sum', 'gesamt, insgesamt, summe, total, sum'],
  ['without', 'ohne, abzgl, abzueglich, exkl, nach, excl, excluding, less, without, minus'],
  ['with', 'mit, inkl, inklusive, incl, including, with'],
  ['part', 'vormittag, nachmittag, morgen, abend, vorm, nachm, morning, afternoon, evening, am, pm, regular, normal'],
  ['work', 'arbeit, az, dienst, schicht, einsatz, anwesenheit, anwesend, work, working, worklog, shift, attendance'],
  ['away', 'abwesenheit, abwesend, urlaub, krank, absence, absent, leave, vacation, sick, off'],
  ['filler', 'der, des, pro, je, um, taeglich, erfasst, gebucht, buchung, leistung, kalender, anzahl, teil, block'],
  ['filler', 'erst, zweit, dritt, erster, zweiter, unbezahlt, ruhe, kaffee, stempel, industrie, hh, mm, i, ii, iii'],
  [
    'filler',
    'of, the, per, at, daily, tracked, recorded, clock, clocked, punch, check, log, entry, first, unpaid, utc',
  ],
]);
const LONGEST_STEM = 14;

const FIGURE =
  /soll|target|\bplan|geplant|expected|contract|vertrag|schedul|saldo|balance|\bdiff|abweich|ueberst|overtime|mehrarbeit|mehrst|minder|minusst|fehlst|\bplus|\+ ?\/? ?-|±|gleitzeit|\bflex|konto|kumul|cumul|running|uebertrag|zuschl|\bnacht(?!r)|\bnight|\bdavon|sonntags|feiertagsst|wochen(?!tag)|weekly|monats|monthly|rounded|gerundet|\bbill|abrechenb|abgerechn|estimat|schaetz|remaining|\brest(?! ?break)|external|gutschrift|vorgabe/;
const NO_TIME =
  /\brate\b|amount|\bcost|kosten|preis|price|betrag|lohn|verdienst|entgelt|gehalt|wage|\bpay|earn|stundensatz|spesen|verpflegung|\b(eur|euro|usd|chf|km|kw|nr|no|id|pos|lfd|week|woche|index|row|zeile)\b|[€$£%#]|kilomet|mileage|nummer|number|creat|updat|erstellt|geaendert|aufgezeichnet|approved|genehmigt|zeitzone|time ?zone|\?$/;
const NOTE = /bemerkung|anmerkung|kommentar|beschreibung|notiz|erlaeuterung|\bcomments?\b|\bnotes?\b|\bremarks?\b/;

const wordsOf = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];
const spacedOut = (title: string): string => folded(title.slice(0, 100).replace(/([a-z])([A-Z][a-z])/g, '$1 $2'));
const outsideBrackets = (text: string): string => text.replace(/[([].*?[)\]]/g, ' ');

/** `Projekt-Nr.`, `projekt_nr` and `ProjektNr` are one title. */
const nameOf = (spaced: string): string => wordsOf(outsideBrackets(spaced)).join('');

const own: Partial<Record<Field, readonly string[]>> = { ...TITLES, date: [], start: [], end: [], break: [] };
const NAMED = new Map(
  (Object.keys({ ...TITLES, ...OTHER_TITLES }) as Field[]).flatMap((field) =>
    [...(own[field] ?? []), ...(OTHER_TITLES[field]?.split(', ') ?? [])].map(
      (title, rank) => [nameOf(spacedOut(title)), { field, rank }] as const,
    ),
  ),
);

export function meaningOf(title: string): Meaning {
  const spaced = spacedOut(title);
  // Harvest's "Employee?" holds yes or no, not a name.
  const named = spaced.endsWith('?') ? undefined : NAMED.get(nameOf(spaced));
  if (named) return named;
  const unitWord = /hh?:mm/.test(spaced) ? undefined : wordsOf(spaced).findLast((word) => UNITS.has(word));
  const plain = { rank: RANK.plain, unit: UNITS.get(unitWord ?? '') };
  if (absenceInTitle(spaced)) return { ...plain, field: 'absence' };
  if (NOTE.test(spaced)) return { field: 'note', rank: 100 };
  if (NO_TIME.test(spaced)) return { ...plain, aside: 'other' };
  if (FIGURE.test(spaced)) return { ...plain, aside: 'figure' };
  if (/paus|break/.test(spaced) && /gesetz|pflicht|mindest|statut|requir/.test(spaced))
    return { ...plain, field: 'break', rank: RANK.last };
  if (/\b(tage|arbeitstage|days)\b/.test(spaced)) return { ...plain, field: 'days' };
  const tags = tagsOf(spaced);
  return { ...plain, ...(tags && fromTags(tags, plain.unit)) };
}

/** Undefined if a word outside brackets is unknown: "Bereitschaft von" is not the start of work. */
function tagsOf(spaced: string): Set<string> | undefined {
  const text = spaced.replace(/\bin (?=min|std|stunden|hours|sek|sec|dezimal|decimal|industrie|h\b|hh)/g, '');
  const needed = new Set(wordsOf(outsideBrackets(text)));
  const tags = new Set<string>();
  for (const word of wordsOf(text)) {
    const stems = stemsOf(word);
    if (!stems && needed.has(word)) return undefined;
    stems?.forEach((tag) => tags.add(tag));
  }
  return tags;
}

/** Takes a compound such as "Pausenbeginn" apart. */
function stemsOf(word: string): string[] | undefined {
  const whole = STEMS.get(word);
  if (whole) return [whole];
  const tags: string[] = [];
  for (let at = 0, links = 0; at < word.length;) {
    let length = Math.min(LONGEST_STEM, word.length - at);
    while (length > 2 && !STEMS.has(word.slice(at, at + length))) length--;
    if (length > 2) {
      tags.push(STEMS.get(word.slice(at, (at += length))) as string);
      links = 0;
    } else if (at > 0 && links++ < 2 && 'sen'.includes(word.charAt(at))) at++;
    else return undefined;
  }
  return tags;
}

function fromTags(tags: Set<string>, unit: Unit | undefined): Partial<Meaning> {
  const has = (...some: string[]): boolean => some.some((tag) => tags.has(tag));
  const [start, end, away] = [has('start'), has('end'), has('away')];
  if (has('break') && has('paid')) return {};
  if (has('break') && !has('without', 'with')) {
    if (start !== end) return { field: start ? 'breakStart' : 'breakEnd' };
    return { field: 'break', rank: has('sum') ? RANK.first : RANK.plain };
  }
  const isLength = has('hours', 'net', 'gross', 'sum', 'break');
  if ((has('date') || (has('day') && !isLength && !has('time'))) && !(has('time') && start !== end)) {
    // Personio puts the report's own start date beside that of each row.
    const rank = !has('date') ? RANK.last : (start || end) && !away ? RANK.sum : RANK.plain;
    return { field: end && !start ? 'endDate' : 'date', rank };
  }
  if (start || end) return { field: start && end ? 'span' : start ? 'start' : 'end', away };
  if (away) return {};
  if (!isLength && !(has('work') && has('time'))) return { vague: has('time', 'work', 'part') };
  const gross = has('gross', 'with');
  if (gross || has('part')) return { field: 'duration', rank: RANK.last, gross };
  // Whole minutes and seconds are more exact than decimal hours.
  if (unit === 'minutes' || unit === 'seconds') return { field: 'duration', rank: RANK.first };
  return { field: 'duration', rank: has('net', 'without') ? RANK.net : has('sum') ? RANK.sum : RANK.plain };
}
