/** Every element of `Customizing`, with the way it is typed. A test holds this against the model. */
export const SETTING_GROUPS = {
  company: {
    companyName: 'text',
    defaultRegion_code: 'region',
    timeZone: 'timeZone',
    goLiveDate: 'date',
  },
  payroll: {
    datevConsultant: 'integer',
    datevClient: 'integer',
  },
  leave: {
    leaveNeedsApproval: 'flag',
    defaultVacationDays: 'integer',
    vacationCarryOverUntil: 'dayAndMonth',
    vacationNoticeDays: 'integer',
    sickPayWaitDays: 'integer',
  },
  day: {
    workStartHour: 'startTime',
    defaultBreakMinutes: 'hours',
    longestShiftMinutes: 'hours',
    shiftGapMinutes: 'hours',
  },
  reminders: {
    hrEmail: 'text',
    mailLanguage: 'language',
    reminderHour: 'fullHour',
    monthReminderDay: 'integer',
    clockReminderMinutes: 'hours',
  },
  privacy: {
    retentionYears: 'integer',
  },
  login: {
    adminsNeedSecondFactor: 'flag',
  },
  law: {
    breakAfterMinutes: 'hours',
    breakMinutes: 'hours',
    longBreakAfterMinutes: 'hours',
    longBreakMinutes: 'hours',
    shortestBreakMinutes: 'hours',
    longestStretchMinutes: 'hours',
    longestDayMinutes: 'hours',
    restMinutes: 'hours',
    averageDayMinutes: 'hours',
    averageWeeks: 'integer',
  },
  colours: {
    vacationWarningDays: 'integer',
    vacationCriticalDays: 'integer',
    sickWarningDays: 'integer',
    sickCriticalDays: 'integer',
    undertimeCriticalMinutes: 'hours',
  },
  periods: {
    recentMonthsDefault: 'integer',
    yearsBack: 'integer',
    balanceYearsAhead: 'integer',
    generationYearsAhead: 'integer',
  },
} as const;

type Groups = typeof SETTING_GROUPS;
export type GroupName = keyof Groups;
export type SettingName = { [Group in GroupName]: keyof Groups[Group] }[GroupName];
export type SettingKind = { [Group in GroupName]: Groups[Group][keyof Groups[Group]] }[GroupName];
