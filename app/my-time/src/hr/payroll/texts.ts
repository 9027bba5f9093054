import { number } from '../../lib/format';
import { pageTexts } from '../../texts';

const counted = (count: number, one: string, many: string): string => `${number(count)} ${count === 1 ? one : many}`;
const people = (count: number): string => counted(count, 'person', 'people');
const personen = (count: number): string => counted(count, 'Person', 'Personen');

export const texts = pageTexts({
  en: {
    title: (month: string) => `Payroll for ${month}`,
    lastMonth: 'Last month',
    nobody: 'Nobody was employed in this month.',
    people: 'People',
    count: people,
    show: 'Show',
    search: 'Search',
    noneFound: 'Nobody matches.',
    showMore: (count: number) => `Show more (${number(count)})`,
    saved: 'Saved.',
    lastDay: (date: string) => `last day ${date}`,
    numbered: (personnelNumber: string) => `No. ${personnelNumber}`,
    deactivated: 'deactivated',
    filters: {
      all: 'Everybody',
      blocked: 'With obstacles',
      open: 'Not submitted',
      submitted: 'Submitted',
      closed: 'Closed',
    },
    status: {
      open: 'Open',
      submitted: 'Submitted',
      approved: 'Closed',
      rejected: 'Rejected',
      withdrawn: 'Withdrawn',
      reopened: 'Reopened',
    },
    handover: { handedOver: 'Handed over', reopened: 'Reopened since its run', changed: 'Changed since its run' },
    needsNoClosing: 'Needs no closing',
    obstacles: {
      missingDays: (count: number) => counted(count, 'day missing', 'days missing'),
      clock: 'Clock running',
      requests: (count: number) => counted(count, 'open request', 'open requests'),
      earlierMonth: (month: string) => `${month} not closed`,
      personnelNumber: {
        missing: 'No personnel number',
        unfit: 'Personnel number unusable',
        duplicate: 'Personnel number used twice',
      },
    },
    figures: {
      planned: 'Planned',
      vacationDays: 'Vacation days',
      sickDays: 'Sick days',
      night25Minutes: 'Night 25 %',
      night40Minutes: 'Night 40 %',
      sunday50Minutes: 'Sunday 50 %',
      holiday125Minutes: 'Holiday 125 %',
      holiday150Minutes: 'Holiday 150 %',
    },
    steps: {
      remind: {
        label: 'Remind',
        question: (month: string, who: string) =>
          `Send a reminder of ${month} for ${who}? That of a submitted month goes to the approver. A second one on the same day is not sent.`,
        done: (count: number) => `Reminder sent for ${people(count)}.`,
      },
      submit: {
        label: 'Submit',
        question: (month: string, who: string) => `Submit ${month} for ${who}?`,
        done: (count: number) => `Submitted for ${people(count)}.`,
      },
      approve: {
        label: 'Approve',
        question: (month: string, who: string) => `Approve ${month} for ${who}? That closes it.`,
        done: (count: number) => `Approved for ${people(count)}.`,
      },
    },
    refused: (names: string, more: number) =>
      `Not possible for ${names}${more > 0 ? ` and ${number(more)} more` : ''}. Their rows say why.`,
    warnings: {
      plans: (count: number) => `Planned hours become hours worked for ${people(count)}.`,
      requests: (count: number) => `Requests are open for ${people(count)}. They cannot be approved in a closed month.`,
      earlierMonth: (count: number) =>
        `An earlier month is not closed for ${people(count)}. Later changes to it will show as an adjustment.`,
    },
    rejectQuestion: (month: string, name: string) => `Hand ${month} back to ${name}?`,
    reopen: 'Reopen',
    reopenQuestion: (month: string, name: string, handedOver: boolean) =>
      `Reopen ${month} for ${name}?${handedOver ? ' It has been handed over. Once it is closed again, a further run holds the differences.' : ''}`,
    remedies: {
      clock: (date: string) => `The clock has been running since ${date}.`,
      missing: (dates: string) => `Without an entry: ${dates}`,
      enterDay: 'Enter a day',
      date: 'Date',
      fill: 'Fill from the contract',
      fillQuestion: (name: string) =>
        `Plan each missing day of ${name} with the contract’s hours? Submitting the month turns them into hours worked.`,
      approveRequest: 'Approve request',
      rejectRequest: 'Reject request',
      withdraws: 'The month must then be submitted again.',
      personnelNumber: 'Personnel number',
      personnelNumberHelp:
        'A run needs the number that the payroll program has for this person. It may hold letters, digits, and after the first also spaces and . / _ -',
      setNumber: 'Set personnel number',
      goTo: (month: string) => `Go to ${month}`,
    },
    run: {
      title: 'Handover',
      create: 'Create run',
      createFurther: 'Create further run',
      createPartial: 'Create partial run',
      partialQuestion: (count: number) =>
        `This run leaves out ${people(count)} whose month is not closed. A further run hands them over later.`,
      created: 'The run is created.',
      waiting: (count: number) => `The month is not closed for ${people(count)}.`,
      ready: 'The month is closed for everybody. A run fixes what is handed over, and never changes.',
      further: 'A further run holds only what has changed since the last one.',
      complete: 'Everybody has been handed over.',
      nothing: 'There is nothing to hand over in this month.',
      afresh: 'Hand over afresh',
      afreshQuestion:
        'A new run holds every closed month in full, with today’s wage types and numbers. It takes the place of this month’s runs, whose files must be discarded, or the hours are paid twice.',
      withoutNumber: (count: number) => `The personnel number is missing, unusable or used twice for ${people(count)}.`,
      name: (month: string, run: number, afresh: boolean) =>
        `${month}, run ${run}${afresh ? ' (replaces those before it)' : ''}`,
      facts: (count: number, leftOut: number, at: string, by: string) =>
        `${people(count)}${leftOut > 0 ? `, ${number(leftOut)} left out` : ''} · ${at} · ${by}`,
      addsTo:
        'This run adds to the month’s earlier ones, which are under “Other runs”. Import each once, in their order. Send the summary too: it names the absences that must be deleted by hand.',
      replaced: 'Replaced',
      others: 'Other runs',
    },
    files: {
      'datev-lug.txt': 'DATEV Lohn und Gehalt',
      'datev-lug.ini': 'Its layout (INI)',
      'datev-lodas.txt': 'DATEV LODAS',
      'lexware.csv': 'Lexware',
      'summary.xlsx': 'Summary (XLSX)',
      'all.zip': 'All files and timesheets (ZIP)',
    },
    datev: {
      given: (consultant: string, client: string) => `DATEV consultant ${consultant}, client ${client}`,
      missing: 'The DATEV files need a consultant and a client number.',
      enter: 'Enter DATEV numbers',
      change: 'Change numbers',
      save: 'Save DATEV numbers',
      help: 'Your tax adviser knows both numbers.',
      datevConsultant: 'Consultant number',
      datevClient: 'Client number',
      digits: 'Write the number in digits.',
    },
    wageTypes: {
      question:
        'LODAS and Lexware have no common wage types, so Tagwerk’s defaults are unlikely to fit. Check them with whoever runs your payroll before the first import. A run keeps the wage types that it was made with, so after a change choose “Hand over afresh”.',
      open: 'Open the wage types',
      confirm: 'Wage types are checked',
    },
  },
  de: {
    title: (month) => `Lohn für ${month}`,
    lastMonth: 'Letzter Monat',
    nobody: 'In diesem Monat war niemand beschäftigt.',
    people: 'Personen',
    count: personen,
    show: 'Anzeigen',
    search: 'Suchen',
    noneFound: 'Niemand gefunden.',
    showMore: (count) => `Weitere anzeigen (${number(count)})`,
    saved: 'Gespeichert.',
    lastDay: (date) => `letzter Tag ${date}`,
    numbered: (personnelNumber) => `Nr. ${personnelNumber}`,
    deactivated: 'deaktiviert',
    filters: {
      all: 'Alle',
      blocked: 'Mit Hindernissen',
      open: 'Nicht eingereicht',
      submitted: 'Eingereicht',
      closed: 'Abgeschlossen',
    },
    status: {
      open: 'Offen',
      submitted: 'Eingereicht',
      approved: 'Abgeschlossen',
      rejected: 'Abgelehnt',
      withdrawn: 'Zurückgezogen',
      reopened: 'Wieder geöffnet',
    },
    handover: { handedOver: 'Übergeben', reopened: 'Nach dem Lauf geöffnet', changed: 'Nach dem Lauf geändert' },
    needsNoClosing: 'Kein Abschluss nötig',
    obstacles: {
      missingDays: (count) => counted(count, 'Tag fehlt', 'Tage fehlen'),
      clock: 'Stempeluhr läuft',
      requests: (count) => counted(count, 'offener Antrag', 'offene Anträge'),
      earlierMonth: (month) => `${month} nicht abgeschlossen`,
      personnelNumber: {
        missing: 'Keine Personalnummer',
        unfit: 'Personalnummer unbrauchbar',
        duplicate: 'Personalnummer doppelt',
      },
    },
    figures: {
      planned: 'Geplant',
      vacationDays: 'Urlaubstage',
      sickDays: 'Krankheitstage',
      night25Minutes: 'Nacht 25 %',
      night40Minutes: 'Nacht 40 %',
      sunday50Minutes: 'Sonntag 50 %',
      holiday125Minutes: 'Feiertag 125 %',
      holiday150Minutes: 'Feiertag 150 %',
    },
    steps: {
      remind: {
        label: 'Erinnern',
        question: (month, who) =>
          `Für ${who} an ${month} erinnern? Bei einem eingereichten Monat geht die Erinnerung an die genehmigende Person. Eine zweite am selben Tag wird nicht gesendet.`,
        done: (count) => `Erinnerung für ${personen(count)} gesendet.`,
      },
      submit: {
        label: 'Einreichen',
        question: (month, who) => `${month} für ${who} einreichen?`,
        done: (count) => `Für ${personen(count)} eingereicht.`,
      },
      approve: {
        label: 'Genehmigen',
        question: (month, who) => `${month} für ${who} genehmigen? Der Monat ist damit abgeschlossen.`,
        done: (count) => `Für ${personen(count)} genehmigt.`,
      },
    },
    refused: (names, more) =>
      `Nicht möglich für ${names}${more > 0 ? ` und ${number(more)} weitere` : ''}. Der Grund steht in der jeweiligen Zeile.`,
    warnings: {
      plans: (count) => `Bei ${personen(count)} werden geplante Stunden zu gearbeiteten.`,
      requests: (count) =>
        `Bei ${personen(count)} sind Anträge offen. In einem abgeschlossenen Monat lassen sie sich nicht mehr genehmigen.`,
      earlierMonth: (count) =>
        `Bei ${personen(count)} ist ein früherer Monat nicht abgeschlossen. Spätere Änderungen daran erscheinen als Nachtrag.`,
    },
    rejectQuestion: (month, name) => `${month} an ${name} zurückgeben?`,
    reopen: 'Wieder öffnen',
    reopenQuestion: (month, name, handedOver) =>
      `${month} für ${name} wieder öffnen?${handedOver ? ' Der Monat ist bereits übergeben. Nach dem erneuten Abschluss enthält ein weiterer Lauf die Differenzen.' : ''}`,
    remedies: {
      clock: (date) => `Die Uhr läuft seit ${date}.`,
      missing: (dates) => `Ohne Eintrag: ${dates}`,
      enterDay: 'Tag erfassen',
      date: 'Datum',
      fill: 'Nach Vertrag vorbelegen',
      fillQuestion: (name) =>
        `Jeden fehlenden Tag von ${name} mit den Stunden des Vertrags vorbelegen? Mit dem Einreichen des Monats gelten sie als gearbeitet.`,
      approveRequest: 'Antrag genehmigen',
      rejectRequest: 'Antrag ablehnen',
      withdraws: 'Der Monat muss danach erneut eingereicht werden.',
      personnelNumber: 'Personalnummer',
      personnelNumberHelp:
        'Ein Lauf braucht die Nummer, unter der das Lohnprogramm diese Person führt. Erlaubt sind Buchstaben, Ziffern und ab dem zweiten Zeichen auch Leerzeichen und . / _ -',
      setNumber: 'Personalnummer eintragen',
      goTo: (month) => `Zu ${month}`,
    },
    run: {
      title: 'Übergabe',
      create: 'Lauf erstellen',
      createFurther: 'Weiteren Lauf erstellen',
      createPartial: 'Teillauf erstellen',
      partialQuestion: (count) =>
        `Dieser Lauf lässt ${personen(count)} aus, deren Monat nicht abgeschlossen ist. Ein weiterer Lauf übergibt sie später.`,
      created: 'Der Lauf ist erstellt.',
      waiting: (count) => `Der Monat ist für ${personen(count)} nicht abgeschlossen.`,
      ready: 'Der Monat ist für alle abgeschlossen. Ein Lauf hält fest, was übergeben wird, und ändert sich nie.',
      further: 'Ein weiterer Lauf enthält nur, was sich seit dem letzten geändert hat.',
      complete: 'Alle sind übergeben.',
      nothing: 'In diesem Monat gibt es nichts zu übergeben.',
      afresh: 'Alles neu übergeben',
      afreshQuestion:
        'Ein neuer Lauf enthält jeden abgeschlossenen Monat vollständig, mit den heutigen Lohnarten und Nummern. Er ersetzt die Läufe dieses Monats. Deren Dateien müssen verworfen werden, sonst werden die Stunden doppelt bezahlt.',
      withoutNumber: (count) =>
        `Bei ${personen(count)} fehlt die Personalnummer, oder sie ist unbrauchbar oder doppelt.`,
      name: (month, run, afresh) => `${month}, Lauf ${run}${afresh ? ' (ersetzt die vorigen)' : ''}`,
      facts: (count, leftOut, at, by) =>
        `${personen(count)}${leftOut > 0 ? `, ${number(leftOut)} ausgelassen` : ''} · ${at} · ${by}`,
      addsTo:
        'Dieser Lauf ergänzt die früheren des Monats, die unter „Andere Läufe“ stehen. Importieren Sie jeden einmal, der Reihe nach. Senden Sie auch die Übersicht: Sie nennt die Abwesenheiten, die von Hand zu löschen sind.',
      replaced: 'Ersetzt',
      others: 'Andere Läufe',
    },
    files: {
      'datev-lug.txt': 'DATEV Lohn und Gehalt',
      'datev-lug.ini': 'Format dazu (INI)',
      'datev-lodas.txt': 'DATEV LODAS',
      'lexware.csv': 'Lexware',
      'summary.xlsx': 'Übersicht (XLSX)',
      'all.zip': 'Alle Dateien und Stundenzettel (ZIP)',
    },
    datev: {
      given: (consultant, client) => `DATEV-Berater ${consultant}, Mandant ${client}`,
      missing: 'Die DATEV-Dateien brauchen eine Berater- und eine Mandantennummer.',
      enter: 'DATEV-Nummern eintragen',
      change: 'Nummern ändern',
      save: 'DATEV-Nummern speichern',
      help: 'Beide Nummern erfahren Sie von Ihrer Steuerberatung.',
      datevConsultant: 'Beraternummer',
      datevClient: 'Mandantennummer',
      digits: 'Schreiben Sie die Nummer in Ziffern.',
    },
    wageTypes: {
      question:
        'LODAS und Lexware haben keine einheitlichen Lohnarten, die Vorgaben von Tagwerk passen dort also kaum. Stimmen Sie sie vor dem ersten Import mit Ihrer Lohnabrechnung ab. Ein Lauf behält die Lohnarten, mit denen er erstellt wurde. Wählen Sie nach einer Änderung „Alles neu übergeben“.',
      open: 'Lohnarten öffnen',
      confirm: 'Lohnarten sind geprüft',
    },
  },
});
