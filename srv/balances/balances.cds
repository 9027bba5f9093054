using {tagwerk as db} from '../../db';
using {TrackService} from '../track-service';
using {ReadByOwnerAndApprover} from '../people/access';

// The entities hold the caller's own figures; the actions also take a `userId`.
extend service TrackService with {
  @readonly entity BalanceCorrections as projection on db.BalanceCorrections;

  @readonly @cds.persistence.skip
  entity MonthlyBalances {
    key month               : String(7);
        year                : Integer;
        monthNumber         : Integer;
        targetMinutes       : Integer;
        /** `targetMinutes` counts the days up to now; this is what it will be at the month's end. */
        fullTargetMinutes   : Integer;
        workedMinutes       : Integer;
        creditedMinutes     : Integer;
        /** The part of the credited minutes that the employer does not pay. */
        unpaidMinutes       : Integer;
        plannedMinutes      : Integer;
        correctionMinutes   : Integer;
        // The parts of the corrections that are of the kinds `opening`, `payout` and `forfeit`
        broughtForwardMinutes : Integer;
        payoutMinutes       : Integer;
        forfeitMinutes      : Integer;
        balanceMinutes      : Integer;
        balanceHours        : Decimal(9, 2);
        totalOvertimeHours  : Decimal(9, 2);
        totalUndertimeHours : Decimal(9, 2);
        workingDays         : Integer;
        missingDays         : Integer;
        unconfirmedDays     : Integer;
        balanceCriticality  : Integer;
        /** The closing balance of the month before. */
        openingMinutes      : Integer;
        /** What has changed before a closed month since it was closed. */
        adjustmentMinutes   : Integer;
        /** Opening + adjustment + `balanceMinutes` */
        closingMinutes      : Integer;
  }

  @readonly @cds.persistence.skip
  entity VacationBalances {
    key year               : Integer;
        entitledDays       : Decimal(7, 2);
        carriedOverDays    : Decimal(7, 2);
        expiredDays        : Decimal(7, 2);
        correctionDays     : Decimal(7, 2);
        totalDays          : Decimal(7, 2);
        takenDays          : Decimal(7, 2);
        remainingDays      : Decimal(7, 2);
        /** In requests that wait for a decision; not yet taken from `remainingDays`. */
        requestedDays      : Decimal(7, 2);
        balanceCriticality : Integer;
        /** The days from earlier years that are neither taken nor lapsed, and how many of them lapse after which date. */
        unusedCarriedDays  : Decimal(7, 2);
        lapsingDays        : Decimal(7, 2);
        lapsesOn           : Date;
        /** What is left when an employment ends in this year. */
        payableDays        : Decimal(7, 2);
  }

  @readonly @cds.persistence.skip
  entity SickLeaveBalances {
    key year        : Integer;
        totalDays   : Decimal(7, 2);
        criticality : Integer;
  }

  action getMonthlyBalance(year: Integer not null, month: Integer not null, userId: db.Login) returns MonthlyBalances;
  action getCurrentBalance(userId: db.Login)                                                  returns Decimal(9, 2);
  action getVacationBalance(year: Integer, userId: db.Login)                                  returns VacationBalances;
  action getSickLeaveBalance(year: Integer, userId: db.Login)                                 returns SickLeaveBalances;

  function getCalendar(fromDate: Date not null, toDate: Date not null, userId: db.Login) returns many CalendarDay;
  function getFlextime() returns Flextime;

  type Flextime {
    /** The caller's balance, before `openMinutes` are taken off. */
    minutes     : Integer;
    /** What today still lacks once it is begun. `getCurrentBalance` has taken it off already. */
    openMinutes : Integer;
  }

  type CalendarDay {
    date            : Date;
    employed        : Boolean;
    targetMinutes   : Integer;
    /** The contract has no fixed days, so the date has no target of its own. */
    flexible        : Boolean;
    holidayName     : String(255);
    holidayFraction : Decimal(2, 1);
    missing         : Boolean;
    closed          : Boolean;
  }
}

extend TrackService.BalanceCorrections with ReadByOwnerAndApprover;

annotate TrackService.MonthlyBalances with {
  month               @title: '{i18n>month}';
  year                @title: '{i18n>year}';
  monthNumber         @title: '{i18n>month}';
  targetMinutes       @title: '{i18n>targetMinutes}';
  workedMinutes       @title: '{i18n>workedMinutes}';
  creditedMinutes     @title: '{i18n>creditedMinutes}';
  plannedMinutes      @title: '{i18n>plannedMinutes}';
  correctionMinutes   @title: '{i18n>correctionMinutes}';
  balanceMinutes      @title: '{i18n>balanceMinutes}';
  unpaidMinutes       @title: '{i18n>unpaidMinutes}';
  fullTargetMinutes   @title: '{i18n>fullTargetMinutes}';
  openingMinutes      @title: '{i18n>openingMinutes}';
  adjustmentMinutes   @title: '{i18n>adjustmentMinutes}';
  closingMinutes      @title: '{i18n>closingMinutes}';
  broughtForwardMinutes @title: '{i18n>broughtForwardMinutes}';
  payoutMinutes       @title: '{i18n>payoutMinutes}';
  forfeitMinutes      @title: '{i18n>forfeitMinutes}';
  balanceHours        @title: '{i18n>balanceHours}';
  totalOvertimeHours  @title: '{i18n>overtimeHours}';
  totalUndertimeHours @title: '{i18n>undertimeHours}';
  workingDays         @title: '{i18n>workingDays}';
  missingDays         @title: '{i18n>missingDays}';
  unconfirmedDays     @title: '{i18n>unconfirmedDays}';
  balanceCriticality  @title: '{i18n>criticality}';
}

annotate TrackService.VacationBalances with {
  year               @title: '{i18n>year}';
  entitledDays       @title: '{i18n>entitledDays}';
  carriedOverDays    @title: '{i18n>carriedOverDays}';
  expiredDays        @title: '{i18n>expiredDays}';
  correctionDays     @title: '{i18n>correctionDays}';
  totalDays          @title: '{i18n>totalDays}';
  takenDays          @title: '{i18n>takenDays}';
  remainingDays      @title: '{i18n>remainingDays}';
  unusedCarriedDays   @title: '{i18n>unusedCarriedDays}';
  lapsingDays         @title: '{i18n>lapsingDays}';
  lapsesOn            @title: '{i18n>lapsesOn}';
  payableDays         @title: '{i18n>payableDays}';
  requestedDays      @title: '{i18n>requestedDays}';
  balanceCriticality @title: '{i18n>criticality}';
}

annotate TrackService.SickLeaveBalances with {
  year        @title: '{i18n>year}';
  totalDays   @title: '{i18n>totalDays}';
  criticality @title: '{i18n>criticality}';
}
