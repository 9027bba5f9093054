import type { CodeLists } from '../../company/rules/code-list';
import { HOLIDAY, WORK } from '../../company/rules/kinds';
import type { EntryType } from '../../entries/rules/time-entry';
import { folded, vocabulary } from '../../shared/words';

/** What a cell in the column Type says. */
export interface DayKind {
  /** `NOTHING` is a row that records nothing, such as a weekend, and `BREAK` one that records a break. */
  type: EntryType;
  half?: boolean;
  location?: string;
}

/** No code has a blank. */
export const [NOTHING, BREAK] = ['no entry', 'a break'];

const WORDS = vocabulary<DayKind['type']>([
  ['W', 'work, working day, regular, timesheet, arbeit, arbeitszeit, arbeitstag, normal, buero, office'],
  ['B', 'business trip, travel, dienstreise, geschaeftsreise, reise'],
  ['V', 'vacation, vacation day, annual leave, urlaub, urlaubstag, erholungsurlaub, ferien, u, url, ul, pto'],
  [
    'V',
    'paid vacation, paid time off, bezahlter urlaub, jahresurlaub, resturlaub, tarifurlaub, im urlaub, on vacation',
  ],
  ['L', 'paid leave, special leave, sonderurlaub'],
  ['S', 'sick, sick leave, sick day, sickness, krank, krankheit, krankheitstag, krankenstand, k, kr, au, ill, illness'],
  ['S', 'krankmeldung, krankgemeldet, krankgeschrieben, erkrankt, kranktag, arbeitsunfaehig, arbeitsunfaehigkeit'],
  ['S', 'sick days, krankheitstage, krankentage, krank mit attest, krank ohne attest, krank mit au, krank ohne au'],
  ['F', 'time off in lieu, freizeitausgleich, zeitausgleich, ueberstundenabbau, ueberstundenausgleich, za, fza, toil'],
  ['G', 'flexitime, flextime, flexitime day, gleittag, gleitzeit, gleitzeittag, gz, glz'],
  ['T', 'training, vocational school, fortbildung, weiterbildung, schulung, berufsschule'],
  ['K', 'sick child, child sick, kind krank, kindkrank, kinderkrank, kinderkrankentag, krankes kind, kk'],
  ['U', 'unpaid leave, unpaid, unbezahlter urlaub, unbezahlt, uu'],
  ['M', 'maternity leave, maternity protection, mutterschutz'],
  ['E', 'parental leave, elternzeit'],
  ['H', 'holiday, public holiday, bank holiday, feiertag, gesetzlicher feiertag, ft, neujahr, karfreitag, ostern'],
  ['H', 'ostersonntag, ostermontag, tag der arbeit, maifeiertag, himmelfahrt, christi himmelfahrt, pfingsten'],
  ['H', 'pfingstsonntag, pfingstmontag, fronleichnam, tag der deutschen einheit, reformationstag, allerheiligen'],
  ['H', 'heilige drei koenige, weihnachten, 1. weihnachtstag, 2. weihnachtstag, 1. weihnachtsfeiertag'],
  ['H', '2. weihnachtsfeiertag, neujahrstag, mariae himmelfahrt, buss- und bettag'],
  ['O', 'day off, off, frei, freier tag, arbeitsfrei, dienstfrei, ruhetag'],
  [NOTHING, 'weekend, wochenende, we, samstag, sonntag, saturday, sunday'],
  [BREAK, 'break, pause, mittagspause, lunch break, fruehstueckspause'],
]);

const HALF =
  /(?<![\p{L}\d])(half([ -]day)?( of)?|halbtags|halb(er|e)?( tag\b)?|(0[.,]5|1[/⁄]2)( (tag|day)\b)?)(?![\p{L}\d])|(?<=\p{L})\/2$/u;
const ABSENT =
  /urlaub|krank|frei|abwes|fehl|unfaehig|unfall|arzt|\bkur\b|\breha|streik|kurzarbeit|ausgleich|abbau|ausfall|verbot|pause|bereitschaft|leave|sick|absen|\boff\b|vacation|holiday|doctor|break|on.?call|nicht|\bnot?\b|kein/;
const AT_WORK =
  /anwesen|arbeit|dienst|schicht|buero|praesenz|vor ort|mobil|home.?office|remote|work|office|shift|presen|attend|on.?site|^ho$/;

/** The word may well mean that somebody was not at work. */
export const soundsAbsent = (text: string): boolean => ABSENT.test(folded(text.slice(0, 100)));

/** A short text with a word for an absence in it, such as "danach krank". */
export const mentionsAbsence = (text: string): boolean =>
  text.length <= 45 &&
  /(?<![\p{L}-])(urlaub|krank|krankgemeldet|kurzarbeit|frei|vacation|sick)(?![\p{L}-])/iu.test(text);

export const soundsLikeWork = (text: string): boolean =>
  AT_WORK.test(folded(text.slice(0, 100))) && !soundsAbsent(text);

/** The type that a remark such as "Urlaub an der See" begins with. */
export const leadingType = (text: string): EntryType | undefined =>
  WORDS.get(/^\p{L}{4,}/u.exec(folded(text.slice(0, 40)))?.[0] ?? '');

/** The absence that a column such as "Urlaub (Std.)" or "Sick hours" is kept for. */
export function absenceInTitle(title: string): EntryType | undefined {
  const name = folded(title.slice(0, 100))
    .replace(/\(.*?\)|[.:?]/g, '')
    .trim();
  const bare = name.replace(/( in)?( ?(stunden|tage)| (std|h|hours|hrs|days))$/, '');
  const type = WORDS.get(bare) ?? WORDS.get(bare.replace(/s$/, ''));
  // "Gleitzeit" and "Resturlaub" above a column are balances.
  const isBalance = /^(gleitzeit|flex|rest)/.test(bare);
  return type && bare.length > 2 && !isBalance && /^[VLSFGKUMEH]$/.test(type) ? type : undefined;
}

/** By the words that everybody uses, and by `named`, which knows the company's. */
export function kindInWords(text: string, named?: (name: string) => string | undefined): DayKind | undefined {
  // A lone U or K in a sheet is Urlaub or krank, although these are also the codes of other kinds.
  const typeOf = (name: string): DayKind['type'] | undefined => {
    const word = WORDS.get(folded(name).replace(/[.!]$/, ''));
    return name.trim().length === 1 && word ? word : (named?.(name) ?? word);
  };
  const whole = typeOf(text);
  if (whole) return { type: whole };
  const name = folded(text.slice(0, 100).replace(/½/g, ' ½ '));
  const half = HALF.test(name) && typeOf(name.replace(HALF, '').replace(/[(),]/g, '').trim());
  if (half) return { type: half, half: true };
  const bare = name.replace(/ ?\((genehmigt|approved|bezahlt|paid|ganztags|ganztaegig|au|(mit )?attest)\)$/, '');
  const type = /^feiertag ?[:(–-]/.test(name) ? 'H' : bare === name ? undefined : typeOf(bare);
  return type ? { type } : undefined;
}

/** For the column Type, where codes count too. */
export function readDayKind(text: string, { types, locations }: CodeLists): DayKind | undefined {
  const kind = kindInWords(text, (name) => types.find(name));
  if (kind) return kind;
  // A code such as X could be a tick.
  const location = text.length > 1 && locations.find(text);
  return location ? { type: WORK, location } : undefined;
}

/** For a cell that is meant for something else. There a letter is no code, and F is a holiday. */
export function readStrayKind(text: string, { types }: CodeLists): DayKind | undefined {
  if (text === 'F') return { type: HOLIDAY };
  return kindInWords(text, (name) => (name.length > 3 ? types.find(name) : undefined));
}
