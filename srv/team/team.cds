using {tagwerk as db} from '../../db';
using {TrackService} from '../track-service';

extend service TrackService with {
  /** Who is away among the people who share the caller's approver or report to the caller; never why. */
  function getTeamAbsences(fromDate: Date not null, toDate: Date not null) returns many TeamAbsence;

  /** What waits for the caller's decision, oldest first. An admin sees everybody's. */
  function getInbox() returns many InboxItem;

  /** For each request in the inbox, who else of that person's team is away or asking then. */
  function getRequestOverlaps() returns many RequestOverlap;

  /** Where those stand on whom the caller decides. For an admin that is everybody. */
  function getTeam() returns many TeamMember;

  /** Their dates that are no ordinary working days, for at most 62 days. */
  function getTeamCalendar(fromDate: Date not null, toDate: Date not null) returns many TeamDate;

  /** A secret iCalendar feed of the absences that the caller may see. It ends the caller's link before. */
  action   createCalendarLink() returns CalendarLink;
  /** Without `url`, which is not stored. */
  function getCalendarLink() returns CalendarLink;
  /** An admin may name somebody else. */
  action   endCalendarLink(userId: db.Login);

  type CalendarLink {
    url       : String(2000);
    createdAt : Timestamp;
  }

  type RequestOverlap {
    request_ID : UUID;
    user_ID    : db.Login;
    userName   : String(255);
    state      : String(9) enum { away; requested };
    fromDate   : Date;
    toDate     : Date;
  }

  type TeamMember {
    user_ID               : db.Login;
    userName              : String(255);
    presence              : String(9) enum { present; break; forgotten; away; free; out };
    /** When the clock or the break began. */
    since                 : Timestamp;
    totalBalanceMinutes   : Integer;
    remainingVacationDays : Decimal(7, 2);
    /** These two are of this month and the last, as far as they are not closed. */
    missingDates          : many Date;
    findings              : many TrackService.Finding;
  }

  type TeamDate {
    user_ID     : db.Login;
    date        : Date;
    state       : String(9) enum { away; requested; holiday; free };
    dayFraction : Decimal(2, 1);
    holiday     : String(255);
  }

  type TeamAbsence {
    user_ID     : db.Login;
    userName    : String(255);
    date        : Date;
    dayFraction : Decimal(2, 1);
  }

  type InboxItem {
    kind                  : String(7) enum { month; absence };
    user_ID               : db.Login;
    userName              : String(255);
    since                 : Timestamp;
    fromDate              : Date;
    toDate                : Date;
    /** The person's flextime balance today. */
    totalBalanceMinutes   : Integer;
    findings              : many TrackService.Finding;

    // A month
    month                 : String(7);
    targetMinutes         : Integer;
    workedMinutes         : Integer;
    creditedMinutes       : Integer;
    plannedMinutes        : Integer;
    correctionMinutes     : Integer;
    /** Worked, credited and planned time and the corrections, less the target. */
    balanceMinutes        : Integer;

    // An absence
    request_ID            : UUID;
    entryType_code        : String(10);
    days                  : Decimal(5, 1);
    note                  : String(2000);
    /** Before this and the person's other open requests. */
    remainingVacationDays : Decimal(7, 2);
  }
}
