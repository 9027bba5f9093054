import { readSheet, tabs } from '../support/sheets';
import { ANN } from '../support/unit';
import { text, workbookOf } from '../support/workbooks';

/** A name, the lines of a file or of its tabs, the days that it gives, and what is said about it beyond routine. */
type Case = [string, string[] | Record<string, string[]>, string[] | 'refused', string[]?];

function check(cases: Case[]): void {
  test.each(cases.map(([name, file, days, said = []]) => ({ name, file, days, said })))(
    '$name',
    async ({ file, days, said }) => {
      const read = await readSheet(Array.isArray(file) ? file : await tabs(file));
      expect({ days: read.days, said: read.said }).toEqual({ days, said });
    },
  );
}

describe('times and breaks', () =>
  check([
    [
      'the lawful break beside the one taken',
      ['Datum;Von;Bis;Pause (gesetzl.);Pause (tats.)', '02.03.2026;8:00;17:00;30;45'],
      ['03-02 08:00-17:00 495'],
    ],
    [
      'an afternoon on the twelve-hour clock',
      ['Date,In,Out,In,Out', '2026-03-02,8:00,12:00,1:00,5:00'],
      'refused',
      ['SHIFT_TOO_LONG 2'],
    ],
    [
      'an afternoon that only its end marks',
      ['Date,In,Out', '2026-03-02,1:00,5:00 PM'],
      'refused',
      ['HALF_OF_DAY_UNCLEAR 2'],
    ],
    ['a morning that nothing marks', ['Date,In,Out', '2026-03-02,8:00,1:00 PM'], ['03-02 08:00-13:00 300']],
    ['hours as parts of a day', ['Date,Hours', '2026-03-02,0.3125', '2026-03-03,0.25'], 'refused', ['PART_OF_A_DAY 2']],
    [
      'a short task among longer ones',
      ['Date,Hours', '2026-03-02,0.3125', '2026-03-03,4'],
      ['03-02 08:00-08:19 19', '03-03 08:00-12:00 240'],
    ],
    [
      'coming and going twice',
      [
        'Datum;Kommt;Geht;Kommt;Geht;Ist;Soll;+/-',
        '02.03.2026;7:30;12:00;12:45;16:15;8:00;8:00;0:00',
        '03.03.2026;8:00;;;14:00;6:00;8:00;-2:00',
        '04.03.2026;0:00;0:00;13:00;17:00;4:00;8:00;-4:00',
      ],
      ['03-02 07:30-16:15 480', '03-03 08:00-14:00 360', '03-04 13:00-17:00 240'],
    ],
    [
      'a night in two spans',
      ['Date,Clock in 1,Clock out 1,Clock in 2,Clock out 2', '2026-03-02,22:00,01:30,02:00,06:00'],
      ['03-02 22:00-06:00 450'],
    ],
    [
      'a break beside two spans is their gap, or comes on top',
      [
        'Datum;Beginn vormittags;Ende vormittags;Beginn nachmittags;Ende nachmittags;Pause;Stunden',
        '02.03.2026;8:00;12:00;13:00;17:00;60;',
        '03.03.2026;8:00;12:00;13:00;17:00;15;',
        '04.03.2026;8:00;12:00;12:30;17:00;45;8,25',
      ],
      ['03-02 08:00-17:00 480', '03-03 08:00-17:00 465', '03-04 08:00-17:00 495'],
    ],
    [
      'a break beside two spans that can be either',
      ['Datum;Von;Bis;Von;Bis;Pause', '02.03.2026;8:00;12:00;12:30;17:00;45'],
      'refused',
      ['BREAK_BESIDE_GAP 2'],
    ],
    [
      'an afternoon without its end',
      ['Datum;Von;Bis;Von;Bis', '02.03.2026;8:00;12:00;13:00;'],
      'refused',
      ['END_REQUIRED 2'],
    ],
    [
      'breaks from and to',
      [
        'Tag;Dienstbeginn;Pausenbeginn;Pausenende;2. Pause von;2. Pause bis;Dienstende',
        '02.03.2026;6:00;9:00;9:15;12:00;12:30;15:00',
        '03.03.2026;22:00;2:00;2:30;;;6:00',
      ],
      ['03-02 06:00-15:00 495', '03-03 22:00-06:00 450'],
    ],
    [
      'lunch out and in',
      ['Date,Time In,Lunch Out,Lunch In,Time Out,Total Hours', '2026-03-02,9:00 AM,12:00 PM,12:45 PM,5:00 PM,7.25'],
      ['03-02 09:00-17:00 435'],
    ],
    [
      'a break outside the work',
      ['Datum;Von;Bis;Pause von;Pause bis', '02.03.2026;8:00;11:00;12:00;12:30'],
      'refused',
      ['BREAK_OUTSIDE 2'],
    ],
    [
      'two breaks, one of them a span',
      ['Datum;Anfang;Schluss;Frühstückspause;Mittag', '02.03.2026;7:00;16:00;15;12:00-12:30'],
      ['03-02 07:00-16:00 495'],
    ],
    [
      'one break in two units',
      ['Datum;Von;Bis;Unterbrechung (Min.);Unterbrechung (Std.)', '02.03.2026;7:00;16:00;30;0,5'],
      ['03-02 07:00-16:00 510'],
    ],
    [
      'spans in one cell',
      [
        'Datum;Zeit;Pause',
        '02.03.2026;8:00 – 16:30 Uhr;30',
        '03.03.2026;8.00-12.00, 13.00-15.00;',
        '04.03.2026;9 bis 14 Uhr;',
        '05.03.2026;Urlaub;',
      ],
      ['03-02 08:00-16:30 480', '03-03 08:00-15:00 360', '03-04 09:00-14:00 300', '03-05 V'],
    ],
    [
      'times without a colon',
      { Zeiten: ['Datum;Von;Bis;Pause;Stunden', '02.03.2026;0830;1700;100;730', '03.03.2026;2200;30;;'] },
      ['03-02 08:30-17:00 450', '03-03 22:00-00:30 150'],
    ],
    [
      'times with a zone',
      [
        'start,end',
        '2026-03-02T23:30:00Z,2026-03-03T03:00:00.000Z',
        '2026-03-04T02:00:00-05:00,2026-03-04T12:00:00+0100',
        '2025-10-26T00:30:00Z,2025-10-26T01:15:00Z',
      ],
      ['2025-10-26 02:30-02:15 45', '03-03 00:30-04:00 210', '03-04 08:00-12:00 240'],
    ],
    ['a zone in the title', ['Date,Start (UTC),End (UTC)', '2026-04-01,06:00,10:00'], ['04-01 08:00-12:00 240']],
    [
      'rows that overlap, also over midnight',
      [
        'Datum;Von;Bis',
        '02.03.2026;10:00;12:00',
        '02.03.2026;8:00;11:00',
        '02.03.2026;8:30;9:00',
        '03.03.2026;22:00;0:31',
        '04.03.2026;0:30;2:00',
      ],
      ['03-02 08:00-12:00 240', '03-03 22:00-00:31 151', '03-04 00:31-02:00 89'],
      ['OVERLAP 4,2,6'],
    ],
    [
      'a break in a row of its own',
      ['Datum;Art;Von;Bis', '02.03.2026;Arbeit;8:00;17:00', '02.03.2026;Pause;12:00;12:45'],
      ['03-02 08:00-17:00 495'],
    ],
    [
      'what formulas leave on free days',
      [
        'Datum;Von;Bis;Pause;Stunden',
        '06.03.2026;8:00;12:00;;4:00',
        '07.03.2026;;;0:30;-0:30',
        '08.03.2026;;;;#WERT!',
        '09.03.2026;;;0:30;23:30',
      ],
      ['03-06 08:00-12:00 240'],
    ],
  ]));

describe('headers', () =>
  check([
    [
      'of two rows, with the date above',
      ['Datum;Arbeitszeit;;Pause;;Stunden;', ';von;bis;von;bis;Soll;Ist', '02.03.2026;8:00;17:00;12:00;12:30;8;8,5'],
      ['03-02 08:00-17:00 510'],
    ],
    [
      'of two rows, with the date below',
      [';Vormittag;;Nachmittag;;', 'Datum;von;bis;von;bis;Bemerkung', '02.03.2026;8:00;12:00;13:00;16:00;'],
      ['03-02 08:00-16:00 420'],
    ],
    [
      'with units below',
      [
        'Kalendertag;Beginn;Pause;Ende;Dauer;*;aufgezeichnet am:',
        ';(Uhrzeit);(Dauer);(Uhrzeit);(Summe);;',
        '02.03.2026;8:00;0:30;16:00;7:30;;03.03.2026',
        '03.03.2026;;;;;K;03.03.2026',
      ],
      ['03-02 08:00-16:00 450', '03-03 S'],
    ],
    [
      'with planned times beside the real ones',
      ['Datum;Soll;;;Ist;;', ';Beginn;Ende;Pause;Beginn;Ende;Pause', '02.03.2026;8:00;16:00;30;9:00;18:00;45'],
      ['03-02 09:00-18:00 495'],
    ],
    [
      'below a line that says from when to when',
      ['Zeitraum von;01.03.2026;bis;31.03.2026', 'Datum;Sollzeit;Istzeit', '02.03.2026;8:00;6:15'],
      ['03-02 08:00-14:15 375'],
    ],
    ['without a title for the dates', [';;Beginn;Ende', 'Mo;02.03.2026;8:00;12:00'], ['03-02 08:00-12:00 240']],
    [
      'with the month in two halves side by side',
      ['Datum;Von;Bis;Datum;Von;Bis', '02.03.2026;8:00;12:00;16.03.2026;13:00;17:00'],
      'refused',
      ['COLUMN_TWICE'],
    ],
  ]));

describe('dates', () =>
  check([
    [
      'day numbers under a title',
      ['Arbeitszeitnachweis;;;', 'Monat:;Februar;Jahr:;2026', 'Tag;;Von;Bis', '2.;Mo;8:00;12:00', '30.;;;'],
      ['02-02 08:00-12:00 240'],
    ],
    [
      'day numbers whose weekday contradicts the title',
      ['April 2026', 'Tag;Wochentag;Stunden', '2;Mo;4'],
      'refused',
      ['WRONG_WEEKDAY 3'],
    ],
    ['day numbers without a month', ['Tag;Stunden', '2;4'], 'refused', ['MONTH_MISSING 2']],
    [
      'day numbers that run into the next month',
      ['Stunden 03/2026', 'Tag;Stunden', '30;4', '31;4', '1;4'],
      'refused',
      ['MONTH_MISSING 5'],
    ],
    [
      'months on tabs, and the year on the cover',
      { Deckblatt: ['Zeiterfassung 2026'], Feb: ['Tag;Stunden', '2;4'], März: ['Datum;Stunden', 'Di 03.03.;5'] },
      ['02-02 08:00-12:00 240', '03-03 08:00-13:00 300'],
    ],
    [
      'a tab whose title has another month',
      { April: ['März 2026', 'Tag;Stunden', '2;4'] },
      'refused',
      ['MONTH_MISSING 3'],
    ],
    [
      'months below each other',
      ['Februar 2026', 'Tag;Von;Bis', '27;8:00;12:00', 'Summe;;4', 'März 2026', 'Tag;Stunden', '2;3', 'April', '1;2'],
      ['02-27 08:00-12:00 240', '03-02 08:00-11:00 180', '04-01 08:00-10:00 120'],
    ],
    [
      'a date written once',
      ['Datum;Tätigkeiten;Dauer', '02.03.2026;Inventur;2', ';Ablage;2', ';Post;0,5', '03.03.2026;Kasse;1', ';;5,5'],
      ['03-02 08:00-12:30 270', '03-03 08:00-09:00 60'],
    ],
    [
      'a date that was forgotten',
      ['Datum;Von;Bis', '02.03.2026;8:00;16:00', ';8:00;15:00'],
      'refused',
      ['DATE_MISSING 3'],
    ],
  ]));

describe('absences', () =>
  check([
    [
      'as a range with a reason',
      ['Erster Tag;Letzter Tag;Grund', '02.03.2026;03.03.2026;Urlaub'],
      ['03-02 V', '03-03 V'],
    ],
    ['as a range without a type', ['Startdatum;Enddatum;Art', '02.03.2026;06.03.2026;'], [], ['MAYBE_ABSENCE 2']],
    [
      'in place of hours or times',
      ['Datum;Von;Bis;Stunden', '02.03.2026;;;U', '03.03.2026;krank;;8', '04.03.2026;;;1/2 U', '05.03.2026;;;Gleittag'],
      ['03-02 V', '03-03 S', '03-04 V/2', '03-05 G'],
    ],
    [
      'as the whole remark',
      [
        'Datum;Stunden;Kommentar',
        '02.03.2026;8;Urlaub (genehmigt)',
        '03.03.2026;8;Urlaubsplanung',
        '04.03.2026;2;Schulung',
        '05.03.2026;4;Urlaub',
      ],
      ['03-02 V', '03-03 08:00-16:00 480', '03-04 08:00-10:00 120', '03-05 V'],
      ['HOURS_BESIDE_WHOLE 5'],
    ],
    [
      'at the start of a remark',
      ['Datum;Stunden;Kommentar', '02.03.2026;8;Urlaub an der See'],
      'refused',
      ['ABSENCE_UNCLEAR 2'],
    ],
    [
      'in columns of their own',
      ['Datum;Von;Bis;Urlaub;Krank (Std.)', '02.03.2026;;;x;', '03.03.2026;;;;8', '04.03.2026;8:00;12:00;4;0'],
      ['03-02 V', '03-03 S', '03-04 V/2 08:00-12:00 240'],
      ['TAKEN_AS_HALF 4'],
    ],
    ['as a range over Easter', ['Von;Bis;Art;Tage', '02.04.2026;07.04.2026;Urlaub;2'], ['04-02 V', '04-07 V']],
    [
      'as a range in one cell, over the end of a year',
      ['Datum;Stunden;Bemerkung', '30.12.-02.01.2026;;krank'],
      ['2025-12-30 S', '2025-12-31 S', '01-02 S'],
    ],
    ['as a range under its own title', ['Urlaub von;Urlaub bis', '06.03.2026;09.03.2026'], ['03-06 V', '03-09 V']],
    ['but no range of work', ['Startdatum;Enddatum;Stunden', '02.03.2026;06.03.2026;8'], 'refused', ['END_DATE 2']],
    [
      'other words for work',
      [
        'Datum;Typ;Von;Bis',
        '02.03.2026;Spätschicht;14:00;18:00',
        '03.03.2026;Montage;8:00;12:00',
        '07.03.2026;Wochenende;8:00;9:00',
      ],
      ['03-02 14:00-18:00 240', '03-03 08:00-12:00 240', '03-07 08:00-09:00 60'],
      ['TYPE_TAKEN_AS_WORK 3'],
    ],
    [
      'but none that may mean an absence',
      ['Datum;Typ;Von;Bis', '02.03.2026;Arzttermin;8:00;10:00', '03.03.2026;Kurzarbeit;8:00;12:00'],
      'refused',
      ['UNKNOWN_TYPE 2,3'],
    ],
  ]));

describe('totals', () =>
  check([
    [
      'of days, weeks and the month, with a footer',
      [
        'Datum;Von;Bis;Stunden;Notiz',
        '06.03.2026;8:00;10:00;2;',
        '06.03.2026;11:00;12:00;1;',
        '06.03.2026;;;3;Summe Tag',
        'KW 10;;;3;',
        '09.03.2026;;;3;Gesamtkonzept',
        '10.03.2026;;;8;Urlaub',
        'KW 11;;;11;',
        'Monatssumme:;;;14;',
        ';;Soll;160;',
        'Übertrag Folgemonat;;;-146;',
        'Datum, Unterschrift;;Vorgesetzter;;',
      ],
      ['03-06 08:00-12:00 180', '03-09 08:00-11:00 180', '03-10 V'],
      ['HOURS_WITHOUT_TIMES 6'],
    ],
    [
      'of a day, without a label',
      ['Datum;Von;Bis;Stunden', '02.03.2026;8:00;10:00;', '02.03.2026;11:00;12:00;', '02.03.2026;;;3'],
      ['03-02 08:00-12:00 180'],
      ['TAKEN_AS_TOTAL 4'],
    ],
    [
      'of a day, on one of its rows',
      ['Datum;Von;Bis;Stunden', '02.03.2026;8:00;10:00;3', ';11:00;12:00;'],
      ['03-02 08:00-12:00 180'],
    ],
    [
      'that the rows do not give',
      ['Datum;Von;Bis', '02.03.2026;8:00;12:00', 'Gesamt;;16'],
      'refused',
      ['TOTAL_DIFFERS 3'],
    ],
    [
      'that may have leave in them',
      ['Datum;Stunden', '02.03.2026;4', '03.03.2026;U', 'Summe;12'],
      ['03-02 08:00-12:00 240', '03-03 V'],
      ['TOTAL_WITH_ABSENCES 4'],
    ],
    [
      'with hours below them',
      ['Datum;Stunden', '02.03.2026;4', 'Summe;4', 'Nachtrag;2'],
      ['03-02 08:00-12:00 240'],
      ['HOURS_DROPPED 4'],
    ],
    [
      'on the tab of a year',
      {
        Jahr: ['Datum;Stunden', '27.02.2026;4', '02.03.2026;5', '03.03.2026;8'],
        Februar: ['Datum;Von;Bis', '27.02.2026;9:00;13:00'],
        März: ['Datum;Stunden', '02.03.2026;5', '03.03.2026;U'],
      },
      ['02-27 09:00-13:00 240', '03-02 08:00-13:00 300', '03-03 V'],
    ],
    [
      'on the tab of a year that disagrees',
      { März: ['Datum;Stunden', '02.03.2026;5'], '2026': ['Datum;Stunden', '02.03.2026;6'] },
      'refused',
      ['SHEETS_DIFFER 2'],
    ],
    [
      'but tabs of projects add up',
      { Umbau: ['Datum;Stunden', '02.03.2026;5'], Messe: ['Datum;Stunden', '02.03.2026;2'] },
      ['03-02 08:00-15:00 420'],
    ],
  ]));

describe('what is not understood', () =>
  check([
    [
      'what looks like the minutes of a break',
      ['Datum;Von;Bis;Abzug', '02.03.2026;8:00;17:00;40'],
      'refused',
      ['COLUMN_UNCLEAR'],
    ],
    [
      'hours that may have minutes after the point',
      ['Datum;Stunden', '02.03.2026;7.45', '03.03.2026;8.30'],
      'refused',
      ['HOURS_UNCLEAR'],
    ],
    [
      'hours on a project called Urlaub',
      ['Datum;Stunden;Projekt', '02.03.2026;8;Urlaub'],
      'refused',
      ['UNKNOWN_PROJECT 2', 'MAYBE_ABSENCE 2'],
    ],
    [
      'hours that may be the sum of their day',
      [
        'Datum;Von;Bis;Stunden;Notiz',
        '02.03.2026;8:00;12:00;;',
        '02.03.2026;13:00;14:00;;',
        '02.03.2026;;;5;Tag komplett',
      ],
      'refused',
      ['TOTAL_UNCLEAR 4'],
    ],
    [
      'times under unknown titles',
      ['Datum;Von;Bis;Bereitschaft von;Bereitschaft bis', '02.03.2026;8:00;12:00;18:00;20:00'],
      'refused',
      ['COLUMN_UNCLEAR'],
    ],
    [
      'the same, where the hours bear the reading out',
      ['Datum;Von;Bis;Stunden;Fahrzeit', '02.03.2026;8:00;12:00;4;1:15'],
      ['03-02 08:00-12:00 240'],
      ['COLUMN_IGNORED'],
    ],
    ['hours in two parts', ['Date,Hours,Minutes', '2026-03-02,7,30'], 'refused', ['COLUMN_UNCLEAR']],
    [
      'overtime beside regular hours',
      ['Date,Regular hours,Overtime hours', '2026-03-02,8,2'],
      'refused',
      ['COLUMN_UNCLEAR'],
    ],
    [
      'hours that the times do not give',
      ['Datum;Von;Bis;Pause;Stunden', '02.03.2026;8:00;16:30;30;8,5'],
      ['03-02 08:00-16:30 480'],
      ['DURATION_DIFFERS 2'],
    ],
    [
      'a tab with times and no header',
      { März: ['Datum;Stunden', '02.03.2026;4'], April: ['01.04.2026;8:00;12:00'] },
      'refused',
      ['SHEET_UNREAD'],
    ],
  ]));

describe('what stands beside the days', () =>
  check([
    [
      'a box that counts the vacation makes none',
      { März: ['Datum;Stunden', '02.03.2026;4;;Urlaub;3'] },
      ['03-02 08:00-12:00 240'],
      ['COLUMN_IGNORED'],
    ],
    [
      'a box with a total takes no day away',
      {
        März: [
          'Datum;Stunden;Bemerkung',
          '02.03.2026;8;;;Summe;16',
          '03.03.2026;;Urlaub;;Ist;16',
          '04.03.2026;4',
          ';4;Bau;;Soll;160',
          '05.03.2026;0',
        ],
      },
      ['03-02 08:00-16:00 480', '03-03 V', '03-04 08:00-16:00 480'],
    ],
    [
      'its total is held against the rows',
      { März: ['Datum;Von;Bis', '02.03.2026;8:00;12:00;;Gesamt;20'] },
      ['03-02 08:00-12:00 240'],
      ['TOTAL_DIFFERS 2'],
    ],
    [
      'hours of the night beside those of the day',
      ['Datum;Tagstunden;Nachtstunden', '02.03.2026;6;2'],
      'refused',
      ['COLUMN_UNCLEAR'],
    ],
    [
      'hours of a Sunday alone',
      ['Datum;Stunden;Sonntagsstunden', '02.03.2026;6;', '08.03.2026;;5'],
      'refused',
      ['COLUMN_UNCLEAR'],
    ],
    [
      'hours of a Sunday among the hours',
      ['Datum;Stunden;Sonntagsstunden', '08.03.2026;5;5'],
      ['03-08 08:00-13:00 300'],
    ],
    [
      'overtime that runs on',
      ['Datum;Soll;Ist;Überstunden', '06.03.2026;8;9;1', '07.03.2026;;;1'],
      ['03-06 08:00-17:00 540'],
    ],
    [
      'overtime from and to',
      ['Datum;Von;Bis;Überstunden von;Überstunden bis', '02.03.2026;8:00;16:00;17:00;19:00'],
      'refused',
      ['COLUMN_UNCLEAR'],
    ],
    [
      'the only break, under an odd title',
      ['Datum;Von;Bis;Pause lt. Vertrag', '02.03.2026;8:00;17:00;30'],
      'refused',
      ['COLUMN_UNCLEAR'],
    ],
    [
      'odd minutes under an unknown title',
      ['Datum;Von;Bis;Weg', '02.03.2026;8:00;17:00;33'],
      ['03-02 08:00-17:00 540'],
      ['COLUMN_IGNORED'],
    ],
    [
      'hour and minute in two columns',
      ['Datum;Beginn;;Ende;', ';Std;Min;Std;Min', '02.03.2026;7;30;16;15'],
      'refused',
      ['COLUMN_UNCLEAR'],
    ],
    [
      'a break as a fraction of a day',
      ['Datum;Von;Bis;Pause', '02.03.2026;8:00;17:00;0,0208333'],
      'refused',
      ['BREAK_UNCLEAR 2'],
    ],
    [
      'presence beside a break',
      ['Datum;Anwesenheit;Pause', '02.03.2026;8:30;0:30'],
      ['03-02 08:00-17:00 510'],
      ['BREAK_NOT_DEDUCTED 2'],
    ],
    [
      'one pm for both times',
      ['Date,Time', '2026-03-02,1-5pm', '2026-03-03,9-5pm'],
      ['03-02 13:00-17:00 240', '03-03 09:00-17:00 480'],
    ],
    ['hours for two dates', ['Datum;Stunden', '02.03.-03.03.2026;8'], 'refused', ['WORK_IN_RANGE 2']],
    [
      'a whole day twice',
      ['Datum;Stunden', '02.03.2026;7', '02.03.2026;7'],
      ['03-02 08:00-22:00 840'],
      ['MAYBE_TOTAL 3,2'],
    ],
    [
      'hours in a remark',
      ['Datum;Von;Bis;Bemerkung', '02.03.2026;;;8 Std. Messe', '03.03.2026;;;9:00-17:00 Kunde'],
      [],
      ['HOURS_IN_TEXT 2,3'],
    ],
    [
      'a carry-over with a date',
      ['Datum;Stunden;Bemerkung', '02.03.2026;4;Übertrag', '03.03.2026;4;Datenübertragung'],
      ['03-02 08:00-12:00 240', '03-03 08:00-12:00 240'],
      ['MAYBE_BALANCE 2'],
    ],
    [
      'a last row without a date',
      ['Datum;Was;Stunden', '02.03.2026;Bau;4', '03.03.2026;Bau;5', ';Noch offen;3'],
      ['03-02 08:00-12:00 240', '03-03 08:00-16:00 480'],
      ['DATE_CARRIED 4'],
    ],
    [
      'a ditto below an absence',
      ['Datum;Von;Bis;Bemerkung', '02.03.2026;;;Urlaub', '03.03.2026;;;dto.'],
      ['03-02 V'],
      ['MAYBE_ABSENCE 3'],
    ],
    [
      'a mark on a day without times',
      ['Datum;Von;Bis;Kennz.', '02.03.2026;8:00;12:00;x', '03.03.2026;;;EU', '07.03.2026;;;WE'],
      ['03-02 08:00-12:00 240'],
      ['MAYBE_ABSENCE 3'],
    ],
    [
      'an absence in the footer',
      ['Datum;Stunden', '02.03.2026;4', 'Urlaub: 09.03. - 13.03.;', 'Resturlaub am 31.03.: 12;'],
      ['03-02 08:00-12:00 240'],
      ['MAYBE_ABSENCE 3'],
    ],
    [
      'an absence among other words',
      [
        'Datum;Von;Bis;Stunden;Bemerkung',
        '02.03.2026;8:00;10:00;;danach krank',
        '03.03.2026;;;8;war krank',
        '04.03.2026;8:00;10:00;;Urlaubsplanung',
      ],
      ['03-02 08:00-10:00 120', '03-03 08:00-16:00 480', '03-04 08:00-10:00 120'],
      ['ABSENCE_BESIDE_TIMES 2', 'MAYBE_ABSENCE 3', 'HOURS_WITHOUT_TIMES 3'],
    ],
    [
      'tabs of other shapes',
      {
        März: ['Datum;Stunden', '02.03.2026;4'],
        April: ['Tag;1;2;3', 'Stunden;8;8;7'],
        Mai: ['Nr;Hin;Weg', '4;8:00;12:00'],
      },
      ['03-02 08:00-12:00 240'],
      ['SHEET_UNREAD', 'SHEET_UNREAD'],
    ],
    [
      'a tab with an example',
      { März: ['Datum;Stunden', '02.03.2026;4'], Beispiel: ['Datum;Stunden', '03.03.2026;4'] },
      ['03-02 08:00-12:00 240', '03-03 08:00-12:00 240'],
      ['SHEET_EXAMPLE'],
    ],
  ]));

test('a hidden tab is named', async () => {
  const rows = (date: string) =>
    [
      ['Datum', 'Stunden'],
      [date, '4'],
    ].map((cells) => cells.map((cell) => text(cell)));
  const file = await workbookOf({ Februar: rows('02.02.2026'), März: rows('02.03.2026') }, { hidden: 'Februar' });
  expect(await readSheet(file)).toMatchObject({ days: ['03-02 08:00-12:00 240'], said: ['SHEET_HIDDEN'] });
});

describe('whose rows they are', () => {
  const day = ['Datum;Stunden', '02.03.2026;4'];
  check([
    [
      'a stranger below a bare name',
      ['Datum;Stunden', 'Jan Öhler;', '02.03.2026;4', 'Ole Brink;', '03.03.2026;4'],
      'refused',
      ['UNKNOWN_PERSON 5'],
    ],
    [
      'a stranger above a bare name',
      ['Datum;Stunden', 'Ole Brink;', '02.03.2026;4', 'Jan Öhler;', '03.03.2026;4'],
      'refused',
      ['PERSON_MISSING 3'],
    ],
    [
      'a stranger in a second title',
      ['Stundenzettel Jan Öhler', ...day, 'Stundenzettel Ole Brink', ...day],
      'refused',
      ['UNKNOWN_PERSON 6'],
    ],
    [
      'a project below a bare name',
      ['Jan Öhler', ...day, 'Projekt Alpha', '03.03.2026;4'],
      ['jan 03-02 08:00-12:00 240', 'jan 03-03 08:00-12:00 240'],
    ],
    [
      'names under an unknown title',
      ['Wer;Datum;Stunden', 'Jan Öhler;02.03.2026;4', 'Ole Brink;02.03.2026;4'],
      'refused',
      ['PEOPLE_UNCLEAR'],
    ],
    ['the name of who approved', ['Datum;Stunden;Vorgesetzter', '02.03.2026;4;Jan Öhler'], ['03-02 08:00-12:00 240']],
    ['a name below the table', [...day, 'Mitarbeiter:;Jan Öhler'], ['03-02 08:00-12:00 240'], ['OTHER_NAME']],
    [
      'surnames on tabs',
      { Voss: day, Öhler: ['Datum;Stunden', '03.03.2026;4'] },
      ['03-02 08:00-12:00 240', '03-03 08:00-12:00 240'],
      ['OTHER_NAME'],
    ],
    ['Jan is no month', { 'Jan Öhler': ['März 2026', 'Tag;Stunden', '2;4'] }, ['jan 03-02 08:00-12:00 240']],
  ]);

  test('several people who are booked to one are named', async () => {
    const lines = ['Name;Datum;Stunden', 'Jan Öhler;02.03.2026;4', 'Ole Brink;02.03.2026;4'];
    expect(await readSheet(lines, { userId: 'ann' })).toMatchObject({
      days: ['03-02 08:00-16:00 480'],
      said: ['OTHER_NAME'],
    });
  });
});

describe('people', () =>
  check([
    [
      'beside a label',
      ['Name, Vorname:;Öhler, Jan;Monat:;März 2026', 'Vorgesetzte:;Ida Marie Voss', 'Tag;Stunden', '2;4'],
      ['jan 03-02 08:00-12:00 240'],
    ],
    ['in the title', ['Stundenzettel Jan Öhler März 2026', 'Tag;Stunden', '2;4'], ['jan 03-02 08:00-12:00 240']],
    [
      'on tabs',
      { 'Voss, Ida Marie': ['Datum;Stunden', '02.03.2026;4'], 'Jan Oehler': ['Datum;Stunden', '02.03.2026;4'] },
      ['ida 03-02 08:00-12:00 240', 'jan 03-02 08:00-12:00 240'],
    ],
    [
      'on the cover',
      { Stammdaten: ['Personalnummer;17'], März: ['Datum;Stunden', '02.03.2026;4'] },
      ['ida 03-02 08:00-12:00 240'],
    ],
    [
      'below each other',
      [
        'Mitarbeiter: Jan Öhler',
        'Datum;Stunden',
        '02.03.2026;4',
        'Summe;4',
        'Mitarbeiterin: Ida Marie Voss',
        '02.03.2026;5',
        'Summe;5',
      ],
      ['ida 03-02 08:00-13:00 300', 'jan 03-02 08:00-12:00 240'],
    ],
    ['not known', ['Mitarbeiter;Ole Brink', 'Datum;Stunden', '02.03.2026;4'], 'refused', ['UNKNOWN_PERSON 3']],
    [
      'not known, on a tab beside one who is',
      { 'Jan Öhler': ['Datum;Stunden', '02.03.2026;4'], 'Ole Brink': ['Datum;Stunden', '03.03.2026;4'] },
      'refused',
      ['PERSON_MISSING 2'],
    ],
    [
      'not known, on the only tab',
      { 'Ole Brink': ['Datum;Stunden', '03.03.2026;4'] },
      ['03-03 08:00-12:00 240'],
      ['OTHER_NAME'],
    ],
  ]));

describe('reports of other programs', () =>
  check([
    [
      'attendance from Personio',
      [
        'Startdatum;Enddatum;Nachname (bürgerlich);Vorname (bürgerlich);Anwesenheitsdatum;Erfasste Anwesenheitsstunden;Kommentar zur Anwesenheit',
        '01.03.2026;31.03.2026;Öhler;Jan;02.03.2026;6,5;Abnahme',
      ],
      ['jan 03-02 08:00-14:30 390'],
    ],
    [
      'absences from Personio',
      [
        'Startdatum;Enddatum;Name (bevorzugt);Vorname (bürgerlich);Nachname (bürgerlich);Abwesenheitsart;Startdatum der Abwesenheit;Enddatum der Abwesenheit;Dauer der Abwesenheit – Tage innerhalb des Zeitraums;Status des Abwesenheitszeitraums',
        '01.03.2026;31.03.2026;Jan Öhler;Jan;Öhler;Bezahlter Urlaub;06.03.2026;09.03.2026;2;Genehmigt',
        '01.03.2026;31.03.2026;Jan Öhler;Jan;Öhler;Bezahlter Urlaub;11.03.2026;11.03.2026;0,5;Genehmigt',
        '01.03.2026;31.03.2026;Jan Öhler;Jan;Öhler;Bezahlter Urlaub;12.03.2026;13.03.2026;2;Abgelehnt',
      ],
      ['jan 03-06 V', 'jan 03-09 V', 'jan 03-11 V/2'],
      ['ROW_REJECTED 4'],
    ],
    [
      'worklogs from Tempo, which keep their hours',
      [
        'Issue Key,Issue summary,Hours,Work date,Username,Full name,Period,Work Description,Billed Hours,Issue Original Estimate',
        'OPS-1,Backups,2.5,2026-03-02 09:00,joehler,Jan Öhler,0326,Checked,2,16',
        'OPS-2,Restore,1,2026-03-02 09:00,joehler,Jan Öhler,0326,,1,0.5',
      ],
      ['jan 03-02 09:00-12:30 210'],
    ],
    [
      'worklogs from Jira',
      [
        'Author,Issue Key,Started,Time Spent',
        'Jan Öhler,OPS-1,2026-03-02T09:00:00.000+0000,1h 30m',
        'Jan Öhler,OPS-1,2026-03-03T09:00:00.000+0100,1d 1h',
      ],
      ['jan 03-02 10:00-11:30 90', 'jan 03-03 09:00-18:00 540'],
      ['DAY_OF_EIGHT_HOURS 3'],
    ],
    [
      'issues from Jira, with their work',
      [
        'Summary,Issue key,Time Spent,Log Work,Log Work',
        'Backups,OPS-1,9000,a; b;02/Mar/26 9:00 AM;jan;3600,;03/Mar/26 1:00 PM;jan;5400',
      ],
      ['jan 03-02 09:00-10:00 60', 'jan 03-03 13:00-14:30 90'],
    ],
  ]));

test('every remark of a row is kept', async () => {
  const { notes } = await readSheet(['Datum;Stunden;Notiz;Notiz;Anmerkungen', '02.03.2026;4;a;b;c']);
  expect(notes).toEqual(['a; b; c']);
});

test('a column is watched to the end of the file', async () => {
  const rows = Array.from({ length: 300 }, (_, n) => `02.03.2026;0;${n === 299 ? '2,5' : ''}`);
  expect((await readSheet(['Datum;Stunden;Extra', ...rows])).said).toEqual(['COLUMN_UNCLEAR']);
});

test('an employee may shorten the own name, and cannot import the sheet of a colleague', async () => {
  const of = (name: string) =>
    readSheet([`Name: ${name}`, 'Datum;Stunden', '02.03.2026;4'], {}, { actor: ANN, ann: { name: 'Ann Berg' } });
  expect((await of('A. Berg')).days).toEqual(['03-02 08:00-12:00 240']);
  expect([(await of('Jan Öhler')).said, (await of('Ole Berg')).said]).toEqual([['NOT_YOU 3'], ['NOT_YOU 3']]);
});

describe('choices', () => {
  test('give columns their meaning, with a header or without', async () => {
    const columns = 'A:date,b:start,C:end,D:break';
    for (const above of [['Giorno;Dalle;Alle;Sosta'], []]) {
      const lines = [...above, '02.03.2026;8:00;16:30;30'];
      expect((await readSheet(lines)).said).toEqual(['NO_HEADER']);
      expect((await readSheet(lines, { columns })).days).toEqual(['03-02 08:00-16:30 480']);
    }
  });

  test('settle a doubt either way, and go before a title', async () => {
    const lines = ['Datum;Stunden;Geprüft', '02.03.2026;4;3,5'];
    expect((await readSheet(lines)).days).toBe('refused');
    expect(await readSheet(lines, { columns: 'C:ignore' })).toMatchObject({
      days: ['03-02 08:00-12:00 240'],
      said: [],
    });
    expect(await readSheet(lines, { columns: 'C:duration' })).toMatchObject({
      days: ['03-02 08:00-11:30 210'],
      said: [],
    });
  });

  test('can leave out one sheet', async () => {
    const file = await tabs({ A: ['Datum;Stunden', '02.03.2026;4'], B: ['Datum;Stunden', '02.03.2026;4'] });
    expect((await readSheet(file)).said).toEqual(['MAYBE_TWICE 2']);
    expect((await readSheet(file, { columns: '2!A:ignore' })).days).toEqual(['03-02 08:00-12:00 240']);
  });

  test('are refused where they cannot be followed', async () => {
    const lines = ['Datum;Stunden', '02.03.2026;4'];
    expect((await readSheet(lines, { columns: 'G:note' })).said).toEqual(['NO_SUCH_COLUMN']);
    await expect(readSheet(lines, { columns: 'B:hours' })).rejects.toThrow('IMPORT_BAD_COLUMNS');
  });

  test('skipping rows gets past a total, but not past a column in doubt', async () => {
    const skip = { skipFaultyRows: true };
    expect(await readSheet(['Datum;Stunden', '02.03.2026;4', 'Summe;9'], skip)).toMatchObject({
      days: ['03-02 08:00-12:00 240'],
      said: ['TOTAL_DIFFERS 3'],
    });
    expect((await readSheet(['Datum;Stunden;Extra', '02.03.2026;4;1:30'], skip)).days).toBe('refused');
  });
});
