import { pageTexts } from '../../texts';
import type { GroupName, SettingName } from './setting-groups';

export const settingTexts = pageTexts<Record<GroupName | SettingName, [label: string, hint?: string]>>({
  en: {
    company: ['Company'],
    companyName: ['Name of the employer', 'It stands on timesheets and payroll summaries.'],
    defaultRegion_code: ['Usual holiday region', 'For new contracts.'],
    timeZone: ['Time zone', 'All recorded times are read in it.'],
    goLiveDate: ['Day of going live', 'The usual date of an opening balance. It moves no account that is opened.'],

    payroll: ['Payroll', 'Your tax adviser tells you both numbers.'],
    datevConsultant: ['DATEV consultant number'],
    datevClient: ['DATEV client number'],

    leave: ['Vacation and sickness'],
    leaveNeedsApproval: ['Leave only by request', 'Otherwise people can also enter it themselves.'],
    defaultVacationDays: ['Usual vacation days a year', 'In a five-day week, for a staff list that gives none.'],
    vacationCarryOverUntil: [
      'Carried vacation lapses after',
      'Such as 31/03, and only for those who were warned. Empty: no warnings.',
    ],
    vacationNoticeDays: ['Warn this many days before'],
    sickPayWaitDays: ['Days before sick pay begins', 'From the start of an employment; 28 by law.'],

    day: ['The working day'],
    workStartHour: ['Usual start', 'For planned days, and imported ones without times.'],
    defaultBreakMinutes: ['Usual break', 'For a day that needs a break and names none.'],
    longestShiftMinutes: ['Longest shift over midnight', 'A clock that runs longer asks for its real end.'],
    shiftGapMinutes: ['Longest gap in a night shift', 'Clocking in within it continues the shift.'],

    reminders: ['Reminders and mail'],
    hrEmail: ['E-mail address of HR', 'Notices for the admins go there.'],
    mailLanguage: ['Language of mails', 'For those who have not chosen one.'],
    reminderHour: ['Send reminders at'],
    monthReminderDay: ['Remind of an open month from day', 'Of the next month; 0 is never.'],
    clockReminderMinutes: ['Remind of a running clock after', '0:00 is never.'],

    privacy: ['Data protection'],
    retentionYears: ['Years to keep a leaver’s data', 'Full calendar years after the year of leaving.'],

    login: ['Signing in'],
    adminsNeedSecondFactor: ['Admins need a second factor', 'Whoever has none must set one up at once, you too.'],

    law: [
      'Working-time law',
      'A day beyond these limits is recorded, and gets a finding. Change them only where a collective agreement or another country’s law says so.',
    ],
    breakAfterMinutes: ['Break needed after', 'ArbZG: 6:00'],
    breakMinutes: ['Required break', 'ArbZG: 0:30'],
    longBreakAfterMinutes: ['Long break needed after', 'ArbZG: 9:00'],
    longBreakMinutes: ['Required long break', 'ArbZG: 0:45'],
    shortestBreakMinutes: ['Shortest break that counts', 'ArbZG: 0:15'],
    longestStretchMinutes: ['Longest work without a break', 'ArbZG: 6:00'],
    longestDayMinutes: ['Longest working day', 'ArbZG: 10:00'],
    restMinutes: ['Shortest rest', 'ArbZG: 11:00'],
    averageDayMinutes: ['Highest daily average', 'ArbZG: 8:00'],
    averageWeeks: ['Weeks in that average', 'ArbZG: 24'],

    colours: ['Warning colours', 'They mark an account, and change no figure.'],
    vacationWarningDays: ['Vacation days left: warn below'],
    vacationCriticalDays: ['Vacation days left: critical below'],
    sickWarningDays: ['Sick days: warn above'],
    sickCriticalDays: ['Sick days: critical above'],
    undertimeCriticalMinutes: ['Undertime: critical above'],

    periods: ['Periods'],
    recentMonthsDefault: ['Recent months that are listed'],
    yearsBack: ['Balances: years back'],
    balanceYearsAhead: ['Balances: years ahead'],
    generationYearsAhead: ['Planning days: years ahead'],
  },
  de: {
    company: ['Firma'],
    companyName: ['Name des Arbeitgebers', 'Er steht auf Stundennachweisen und Lohnübersichten.'],
    defaultRegion_code: ['Übliche Feiertagsregion', 'Für neue Verträge.'],
    timeZone: ['Zeitzone', 'In ihr gelten alle erfassten Uhrzeiten.'],
    goLiveDate: ['Start mit Tagwerk', 'Das übliche Datum eines Anfangssaldos. Eröffnete Konten verschiebt es nicht.'],

    payroll: ['Lohn', 'Beide Nummern nennt Ihnen Ihre Steuerberatung.'],
    datevConsultant: ['DATEV-Beraternummer'],
    datevClient: ['DATEV-Mandantennummer'],

    leave: ['Urlaub und Krankheit'],
    leaveNeedsApproval: ['Urlaub nur auf Antrag', 'Sonst dürfen Beschäftigte ihn auch selbst eintragen.'],
    defaultVacationDays: [
      'Übliche Urlaubstage im Jahr',
      'Bei fünf Tagen pro Woche, wenn die Personalliste keine nennt.',
    ],
    vacationCarryOverUntil: [
      'Resturlaub verfällt nach dem',
      'Etwa 31.03., und nur nach einem Hinweis. Leer: keine Hinweise.',
    ],
    vacationNoticeDays: ['So viele Tage vorher hinweisen'],
    sickPayWaitDays: ['Wartezeit für Entgeltfortzahlung in Tagen', 'Ab Beginn der Beschäftigung; gesetzlich 28.'],

    day: ['Der Arbeitstag'],
    workStartHour: ['Üblicher Beginn', 'Für geplante Tage und importierte ohne Uhrzeit.'],
    defaultBreakMinutes: ['Übliche Pause', 'Für Tage, die eine Pause brauchen und keine nennen.'],
    longestShiftMinutes: ['Längste Schicht über Mitternacht', 'Läuft die Uhr länger, fragt sie nach dem wahren Ende.'],
    shiftGapMinutes: ['Längste Lücke in einer Nachtschicht', 'Wer in dieser Zeit einstempelt, setzt die Schicht fort.'],

    reminders: ['Erinnerungen und E-Mail'],
    hrEmail: ['E-Mail-Adresse der Personalabteilung', 'Dorthin gehen Hinweise an die Admins.'],
    mailLanguage: ['Sprache der E-Mails', 'Für alle, die keine gewählt haben.'],
    reminderHour: ['Erinnerungen senden um'],
    monthReminderDay: ['An offenen Monat erinnern ab Tag', 'Des Folgemonats; 0 heißt nie.'],
    clockReminderMinutes: ['An laufende Uhr erinnern nach', '0:00 heißt nie.'],

    privacy: ['Datenschutz'],
    retentionYears: ['Aufbewahrung nach Austritt in Jahren', 'Volle Kalenderjahre nach dem Jahr des Austritts.'],

    login: ['Anmeldung'],
    adminsNeedSecondFactor: [
      'Admins brauchen einen zweiten Faktor',
      'Wer keinen hat, muss ihn sofort einrichten, auch Sie.',
    ],

    law: [
      'Arbeitszeitrecht',
      'Ein Tag jenseits dieser Grenzen wird erfasst und erhält einen Hinweis. Ändern Sie sie nur, wenn ein Tarifvertrag oder das Recht eines anderen Landes es vorsieht.',
    ],
    breakAfterMinutes: ['Pause nötig nach', 'ArbZG: 6:00'],
    breakMinutes: ['Pflichtpause', 'ArbZG: 0:30'],
    longBreakAfterMinutes: ['Lange Pause nötig nach', 'ArbZG: 9:00'],
    longBreakMinutes: ['Lange Pflichtpause', 'ArbZG: 0:45'],
    shortestBreakMinutes: ['Kürzeste anrechenbare Pause', 'ArbZG: 0:15'],
    longestStretchMinutes: ['Längste Arbeit ohne Pause', 'ArbZG: 6:00'],
    longestDayMinutes: ['Längster Arbeitstag', 'ArbZG: 10:00'],
    restMinutes: ['Kürzeste Ruhezeit', 'ArbZG: 11:00'],
    averageDayMinutes: ['Höchster Tagesdurchschnitt', 'ArbZG: 8:00'],
    averageWeeks: ['Wochen in diesem Durchschnitt', 'ArbZG: 24'],

    colours: ['Warnfarben', 'Sie markieren ein Konto und ändern keinen Wert.'],
    vacationWarningDays: ['Resturlaub in Tagen: Warnung unter'],
    vacationCriticalDays: ['Resturlaub in Tagen: kritisch unter'],
    sickWarningDays: ['Krankheitstage: Warnung über'],
    sickCriticalDays: ['Krankheitstage: kritisch über'],
    undertimeCriticalMinutes: ['Minusstunden: kritisch über'],

    periods: ['Zeiträume'],
    recentMonthsDefault: ['Angezeigte letzte Monate'],
    yearsBack: ['Salden: Jahre zurück'],
    balanceYearsAhead: ['Salden: Jahre voraus'],
    generationYearsAhead: ['Tage planen: Jahre voraus'],
  },
});
