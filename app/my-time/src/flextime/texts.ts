import { pageTexts } from '../texts';

export const texts = pageTexts({
  en: {
    title: 'Flextime statement',
    help: 'Each month leads from its opening balance to its closing one. Open it to see its days.',
    now: 'Your balance',
    withToday: 'If you stop now',
    day: 'Day',
    running: 'Month so far',
    days: (month: string) => `Days of ${month}`,
    rest: 'Monthly hours, and days that do not count',
    toMonth: 'Open the month',
  },
  de: {
    title: 'Gleitzeitkonto',
    help: 'Jeder Monat führt vom Anfangsstand zum Endstand. Öffnen Sie ihn, um seine Tage zu sehen.',
    now: 'Ihr Stand',
    withToday: 'Wenn Sie jetzt aufhören',
    day: 'Tag',
    running: 'Monat bisher',
    days: (month) => `Tage im ${month}`,
    rest: 'Monatsstunden und Tage, die nicht zählen',
    toMonth: 'Zum Monat',
  },
});
