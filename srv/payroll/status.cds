using {tagwerk as db} from '../../db';
using {AdminService} from '../admin-service';

extend service AdminService with {
  /** A row for everybody who was employed in the month or has a payout in it, by name. */
  function getPayrollStatus(year: Integer not null, month: Integer not null) returns many PayrollStatus;

  // Each of these answers with the people for whom it was refused. It is done for all the others.

  /** Reminds each person to submit the month, or their approver to decide on it. Once a day at most. */
  action remindOfMonths(year: Integer not null, month: Integer not null, userIds: many db.Login not null) returns many MonthRefusal;
  /** `submitMonth` for each person. */
  action submitMonths(year: Integer not null, month: Integer not null, userIds: many db.Login not null)   returns many MonthRefusal;
  /** `approveMonth` for each person. */
  action approveMonths(year: Integer not null, month: Integer not null, userIds: many db.Login not null)  returns many MonthRefusal;

  type MonthRefusal {
    user_ID : db.Login;
    code    : String(60);
    message : String;
  }

  type PayrollStatus {
    user_ID              : db.Login;
    userName             : String(255);
    personnelNumber      : String(40);
    active               : Boolean;
    /** Set if the employment ends in this month. */
    lastDay              : Date;
    status               : String(9) enum { open; submitted; approved; rejected; withdrawn; reopened };
    /** False before the person's accounts open, and after they have left. */
    needsClosing         : Boolean;
    /** `reopened` since the last run that has the person, and `changed` if a further run has something to say. */
    handover             : String(10) enum { none; handedOver; reopened; changed };

    // What stands in the way
    /** Days with a target and no entry, those still to come included. */
    missingDates         : many Date;
    /** The date in this month on which a clock began that still runs. */
    clockRunsSince       : Date;
    /** Requests that touch the month and wait for a decision. */
    openRequests         : Integer;
    /** The oldest month before this one that should be closed and is not. */
    earlierOpenMonth     : String(7);
    personnelNumberFault : String(9) enum { missing; unfit; duplicate };

    // The figures
    targetMinutes        : Integer;
    workedMinutes        : Integer;
    creditedMinutes      : Integer;
    plannedMinutes       : Integer;
    payoutMinutes        : Integer;
    balanceMinutes       : Integer;
    closingMinutes       : Integer;
    vacationDays         : Decimal(5, 2);
    sickDays             : Decimal(5, 2);
    night25Minutes       : Integer;
    night40Minutes       : Integer;
    sunday50Minutes      : Integer;
    holiday125Minutes    : Integer;
    holiday150Minutes    : Integer;
  }
}
