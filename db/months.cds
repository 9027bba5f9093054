namespace tagwerk;

using {tagwerk.Users, tagwerk.Login} from './people';

/** A month without a row has never been submitted. Only `approved` closes it. */
entity MonthClosings {
  key user        : Association to Users;
  key month       : String(7);
      status      : String(10) enum { submitted; approved; rejected; withdrawn; reopened };
      submittedAt : Timestamp;
      decidedBy   : Login;
      decidedAt   : Timestamp;
      reason      : String(500);
}

/** A month's figures from its submission on. They go when it is handed back. */
entity MonthFigures {
  key user                  : Association to Users;
  key month                 : String(7);
      fromDate              : Date;
      toDate                : Date;
      targetMinutes         : Integer;
      workedMinutes         : Integer;
      creditedMinutes       : Integer;
      unpaidMinutes         : Integer;
      plannedMinutes        : Integer;
      overtimeMinutes       : Integer;
      correctionMinutes     : Integer;
      broughtForwardMinutes : Integer;
      payoutMinutes         : Integer;
      forfeitMinutes        : Integer;
      balanceMinutes        : Integer;
      balanceCriticality    : Integer;
      workingDays           : Integer;
      missingDays           : Integer;
      unconfirmedDays       : Integer;
      nightMinutes          : Integer;
      sundayMinutes         : Integer;
      holidayMinutes        : Integer;
      night25Minutes        : Integer;
      night40Minutes        : Integer;
      sunday50Minutes       : Integer;
      holiday125Minutes     : Integer;
      holiday150Minutes     : Integer;
      vacationDays          : Decimal(7, 2);
      vacationLeft          : Decimal(7, 2);
      sickDays              : Decimal(7, 2);
      /** These two depend on the months before, and are set when the month is closed. */
      openingMinutes        : Integer;
      adjustmentMinutes     : Integer;
}

/** The targets and holidays of a month that has figures, as JSON. */
entity MonthCalendars {
  key user  : Association to Users;
  key month : String(7);
      days  : LargeString;
}

/** What each date of a month that has figures means for pay, as JSON. */
entity MonthPayDays {
  key user  : Association to Users;
  key month : String(7);
      days  : LargeString;
}

/** The findings of a month that has figures, as JSON. */
entity MonthFindings {
  key user     : Association to Users;
  key month    : String(7);
      findings : LargeString;
}

extend Users with {
  closings : Association to many MonthClosings on closings.user = $self;
}
