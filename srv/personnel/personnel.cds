using {tagwerk as db} from '../../db';
using {AdminService} from '../admin-service';

// HR's tasks. Each answers with its effect. With `dryRun` it is carried out and then undone.
extend service AdminService with {
  /** Everybody, or one person, without figures. */
  function getPeople(userId: db.Login) returns many PersonSummary;
  /** The flextime and this year's vacation of up to 200 people. */
  action   getStandings(userIds: many db.Login not null) returns many Standing;

  /** Somebody who started long ago gets an opening balance, also if none is given. The login may exist without a contract. */
  action hirePerson(
    userId          : db.Login not null,
    name            : String(255) not null @mandatory,
    email           : String(255),
    personnelNumber : String(40),
    dateOfBirth     : Date,
    approver_ID     : db.Login,
    validFrom       : Date not null,
    terms           : Terms not null,
    opening         : Opening,
    dryRun          : Boolean
  ) returns Effect;

  /** A new contract within an employment, or a correction of the one that starts on that date. */
  action changeContract(userId: db.Login not null, validFrom: Date not null, terms: Terms not null, dryRun: Boolean) returns Effect;
  /** `endEmployment` with its effect. With `null`, the person stays after all. */
  action recordLeaving(userId: db.Login not null, employedUntil: Date, dryRun: Boolean) returns Effect;
  /** A new employment of somebody who has left. They can sign in again. */
  action rehirePerson(userId: db.Login not null, validFrom: Date not null, terms: Terms, dryRun: Boolean) returns Effect;
  /** `setOpeningBalance` with its effect. */
  action openAccounts(userId: db.Login not null, opening: Opening not null, dryRun: Boolean) returns Effect;

  /** Granted at once, whatever is left. */
  action recordAbsence(
    userId          : db.Login not null,
    entryType_code  : String(10) not null,
    fromDate        : Date not null,
    toDate          : Date not null,
    dayFraction     : Decimal(2, 1),
    certified       : Boolean,
    reducesVacation : Boolean,
    note            : String(2000),
    dryRun          : Boolean
  ) returns Effect;

  action correctBalance(
    userId       : db.Login not null,
    date         : Date not null,
    @assert.range
    kind         : String(10) enum { payout; forfeit; other } not null,
    minutes      : Integer @assert.range: [-1000000, 1000000],
    vacationDays : Decimal(5, 2) @assert.range: [-366, 366],
    reason       : String(500) not null,
    dryRun       : Boolean
  ) returns Effect;

  /** What is left out stays as in the contract before. The hours are given in one of three ways. */
  type Terms {
    /** Spread evenly over `weekdays`, of which 1 is Monday and 7 Sunday. */
    weeklyMinutes       : Integer @assert.range: [1, 10080];
    weekdays            : many Integer;
    /** Seven for each week of a rotation, from the Monday of the week in which the contract starts. */
    dayMinutes          : many Integer;
    monthlyMinutes      : Integer @assert.range: [0, 44640];
    daysPerWeek         : Integer @assert.range: [1, 7];
    monthlyLimitMinutes : Integer @assert.range: [1, 44640];
    annualVacationDays  : Decimal(5, 2) @assert.range: [0, 366];
    region_code         : String(10);
    @assert.range
    payBasis            : String(10) enum { salary; hourly };
    premiums            : Boolean;
  }

  /** How the accounts stand on the morning of `date`. */
  type Opening {
    date         : Date;
    minutes      : Integer @assert.range: [-1000000, 1000000];
    /** Left of that year, the carried days included. Empty: the year's whole claim and those. */
    vacationDays : Decimal(5, 2) @assert.range: [-366, 366];
    carriedDays  : Decimal(5, 2) @assert.range: [0, 366];
  }

  type Effect {
    /** The date from which the person's accounts count. */
    countedFrom     : Date;
    /** The balance, the vacation left, and whatever else changes. */
    lines           : many EffectLine;
    /** Submitted months that have to be submitted again. */
    withdrawnMonths : many String(7);
  }

  type EffectLine {
    /** `comingMinutes` are those of the corrections that are dated after today. */
    figure : String(20) enum { balanceMinutes; comingMinutes; targetMinutes; absenceDays; unpaidMinutes; entitledDays; takenDays; remainingDays; payableDays };
    /** The year or the month, if the figure has one. */
    period : String(7);
    /** Empty for somebody new. */
    before : Decimal(11, 2);
    after  : Decimal(11, 2);
  }

  type PersonSummary {
    userId          : db.Login;
    name            : String(255);
    personnelNumber : String(40);
    approverName    : String(255);
    active          : Boolean;
    state           : String(10) enum { employed; coming; left; none };
    /** Of today's employment, or else of the next, or else of the last. */
    employedFrom    : Date;
    employedUntil   : Date;
    /** An average week's, unless the contract has `monthlyMinutes`. */
    weeklyMinutes   : Integer;
    monthlyMinutes  : Integer;
    /** Last month's: that of `MonthClosings`, `open`, or empty if the month does not count for the person. */
    monthStatus     : String(10);
  }

  type Standing {
    userId         : db.Login;
    balanceMinutes : Integer;
    remainingDays  : Decimal(7, 2);
  }
}
