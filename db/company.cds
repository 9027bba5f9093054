namespace tagwerk;

using {cuid, managed} from '@sap/cds/common';
using {tagwerk.Region} from './code-lists';

type Minutes : Integer @mandatory @assert.range: [0, 1440];
type Days    : Integer @mandatory @assert.range: [0, 366];
type Language : String(2) enum { en; de };

entity CompanyHolidays : cuid, managed {
  date        : Date @mandatory;
  name        : String(255) @mandatory;
  dayFraction : Decimal(2, 1) default 1;
  yearly      : Boolean default false;
  /** Of a yearly one; empty: it goes on. */
  lastYear    : Integer @assert.range: [1950, 2099];
  /** Empty: for all regions. */
  region      : Association to Region @assert.target;
}

/** One row, with the ID 1. */
entity Customizing : managed {
  key ID                      : Integer;
      /** The employer, as sheets and payroll files name it. */
      companyName             : String(255);
      datevConsultant         : Integer @assert.range: [1000, 9999999];
      datevClient             : Integer @assert.range: [1, 99999];
      /** An IANA name. */
      timeZone                : String(64) default 'Europe/Berlin' @mandatory;
      workStartHour           : Integer default 8 @mandatory @assert.range: [0, 23];
      workStartMinute         : Integer default 0 @mandatory @assert.range: [0, 59];
      defaultBreakMinutes     : Integer default 30 @mandatory @assert.range: [0, 240];
      /** Empty: Tagwerk warns nobody, so nothing lapses by itself. */
      vacationCarryOverUntil  : String(5);
      leaveNeedsApproval      : Boolean default false @mandatory;
      sickPayWaitDays         : Days default 28;
      /** The day from which the company keeps its accounts here, and so the usual date of an opening balance. */
      goLiveDate              : Date;
      /** For a new contract that names none. */
      defaultRegion           : Association to Region @assert.target;
      /** For a row of a staff list that gives none: those of a five-day week. */
      defaultVacationDays     : Integer @assert.range: [0, 366];
      recentMonthsDefault     : Integer default 6 @mandatory @assert.range: [1, 120];
      longestShiftMinutes     : Integer default 840 @mandatory @assert.range: [60, 1440];
      shiftGapMinutes         : Minutes default 180;
      /** How far back accounts can be asked for. */
      yearsBack               : Integer default 10 @mandatory @assert.range: [0, 50];
      balanceYearsAhead       : Integer default 1 @mandatory @assert.range: [0, 10];
      generationYearsAhead    : Integer default 5 @mandatory @assert.range: [0, 10];

      /** They count from the end of the year of leaving. */
      retentionYears          : Integer default 6 @mandatory @assert.range: [2, 30];
      /** Under TAGWERK_LOGIN=accounts. */
      adminsNeedSecondFactor  : Boolean default false;

      // Working-time law
      shortestBreakMinutes    : Minutes default 15;
      breakAfterMinutes       : Minutes default 360;
      breakMinutes            : Minutes default 30;
      longBreakAfterMinutes   : Minutes default 540;
      longBreakMinutes        : Minutes default 45;
      longestStretchMinutes   : Minutes default 360;
      longestDayMinutes       : Minutes default 600;
      averageDayMinutes       : Minutes default 480;
      averageWeeks            : Integer default 24 @mandatory @assert.range: [1, 53];
      restMinutes             : Minutes default 660;

      // Criticality
      undertimeCriticalMinutes : Integer default 300 @mandatory @assert.range: [0, 100000];
      vacationCriticalDays    : Days default 5;
      vacationWarningDays     : Days default 10;
      sickWarningDays         : Days default 10;
      sickCriticalDays        : Days default 30;

      // Reminders
      /** 0 is never. */
      clockReminderMinutes    : Minutes default 660;
      /** 0 is never. */
      monthReminderDay        : Integer default 3 @mandatory @assert.range: [0, 28];
      reminderHour            : Integer default 8 @mandatory @assert.range: [0, 23];
      vacationNoticeDays      : Integer default 60 @mandatory @assert.range: [1, 365];
      /** Where notices for the admins are mailed. */
      hrEmail                 : String(255);
      mailLanguage            : Language default 'en' @mandatory @assert.range;

      /** New with every change to this row, a company holiday or an entry type; caches compare it. */
      revision                : UUID @readonly;
}

/** What the server knows about its own database: format version, model hash, seeded codes, last reminders. */
entity Installation {
  key name  : String(40);
      value : LargeString;
}
