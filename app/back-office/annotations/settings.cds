using {AdminService} from '../../../srv/admin-service';

annotate AdminService.Customizing with @UI: {
  HeaderInfo: {TypeName: '{i18n>settings}', TypeNamePlural: '{i18n>settings}', Title: {Value: '{i18n>companySettings}'}},
  LineItem: [{Value: timeZone}, {Value: modifiedAt}, {Value: modifiedBy}],
  FieldGroup #company: {Data: [
    {Value: companyName}, {Value: datevConsultant}, {Value: datevClient}, {Value: adminsNeedSecondFactor}, {Value: retentionYears}
  ]},
  FieldGroup #days: {Data: [
    {Value: timeZone}, {Value: workStartHour}, {Value: workStartMinute}, {Value: defaultBreakMinutes},
    {Value: longestShiftMinutes}, {Value: shiftGapMinutes}
  ]},
  FieldGroup #accounts: {Data: [
    {Value: goLiveDate}, {Value: defaultRegion_code}, {Value: defaultVacationDays},
    {Value: recentMonthsDefault}, {Value: yearsBack}, {Value: balanceYearsAhead}, {Value: generationYearsAhead}
  ]},
  FieldGroup #absences: {Data: [
    {Value: leaveNeedsApproval}, {Value: sickPayWaitDays}, {Value: vacationCarryOverUntil}, {Value: vacationNoticeDays}
  ]},
  FieldGroup #law: {Data: [
    {Value: shortestBreakMinutes}, {Value: breakAfterMinutes}, {Value: breakMinutes}, {Value: longBreakAfterMinutes},
    {Value: longBreakMinutes}, {Value: longestStretchMinutes}, {Value: longestDayMinutes}, {Value: averageDayMinutes},
    {Value: averageWeeks}, {Value: restMinutes}
  ]},
  FieldGroup #warnings: {Data: [
    {Value: undertimeCriticalMinutes}, {Value: vacationWarningDays}, {Value: vacationCriticalDays},
    {Value: sickWarningDays}, {Value: sickCriticalDays}
  ]},
  FieldGroup #reminders: {Data: [
    {Value: reminderHour}, {Value: clockReminderMinutes}, {Value: monthReminderDay}, {Value: mailLanguage}, {Value: hrEmail}
  ]},
  Facets: [
    {$Type: 'UI.ReferenceFacet', ID: 'company', Label: '{i18n>companySection}', Target: '@UI.FieldGroup#company'},
    {$Type: 'UI.ReferenceFacet', ID: 'days', Label: '{i18n>workingDaySettings}', Target: '@UI.FieldGroup#days'},
    {$Type: 'UI.ReferenceFacet', ID: 'accounts', Label: '{i18n>accounts}', Target: '@UI.FieldGroup#accounts'},
    {$Type: 'UI.ReferenceFacet', ID: 'absences', Label: '{i18n>absences}', Target: '@UI.FieldGroup#absences'},
    {$Type: 'UI.ReferenceFacet', ID: 'law', Label: '{i18n>workingTimeLaw}', Target: '@UI.FieldGroup#law'},
    {$Type: 'UI.ReferenceFacet', ID: 'warnings', Label: '{i18n>warnings}', Target: '@UI.FieldGroup#warnings'},
    {$Type: 'UI.ReferenceFacet', ID: 'reminders', Label: '{i18n>reminders}', Target: '@UI.FieldGroup#reminders'}
  ]
} @Common.SemanticKey: [ID] {
  ID                     @UI.Hidden;
  vacationCarryOverUntil @UI.Placeholder: '{i18n>never}';
}
