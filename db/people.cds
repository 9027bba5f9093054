namespace tagwerk;

using {cuid, managed} from '@sap/cds/common';
using {tagwerk.Region, tagwerk.WorkLocations} from './code-lists';

/** `changeLogin` finds the columns of this type by their annotation. */
type Login      : String(255) @tagwerk.login;
type DayMinutes : Integer default 0 @assert.range: [0, 1440];

entity Users : managed {
  key ID                  : Login;
      name                : String(255) @mandatory;
      /** Empty: the login, if that is an address. */
      email               : String(255);
      personnelNumber     : String(40);
      /** Until the 18th birthday, the limits for young workers apply. */
      dateOfBirth         : Date;
      active              : Boolean default true;
      /** Gives the admin's role under TAGWERK_LOGIN=accounts. Other logins bring their own roles. */
      isAdmin             : Boolean default false;
      approver            : Association to Users @assert.target;
      /** Decides in this person's place while they are away, deactivated or gone. */
      deputy              : Association to Users @assert.target;
      trackingFrom        : Date;
      employedUntil       : Date;
      defaultWorkLocation : Association to WorkLocations @assert.target;
      contracts           : Composition of many Contracts on contracts.user = $self;
}

aspect WeekMinutes {
  mondayMinutes : DayMinutes;
  tuesdayMinutes     : DayMinutes;
  wednesdayMinutes   : DayMinutes;
  thursdayMinutes    : DayMinutes;
  fridayMinutes : DayMinutes;
  saturdayMinutes    : DayMinutes;
  sundayMinutes : DayMinutes;
}

/** Holds from `validFrom` until the person's next contract. */
@assert.unique.start: [user, validFrom]
entity Contracts : cuid, WeekMinutes {
  user               : Association to Users;
  validFrom          : Date @mandatory;
  /** Empty: until the next contract. Else the person is not employed between the two. */
  validUntil         : Date;
  /** Weeks 2 to 12 of a rotation. The contract's own minutes are week 1, in which `validFrom` lies. */
  furtherWeeks       : Composition of many ContractWeeks on furtherWeeks.contract = $self;
  /** Instead of minutes by weekday: a month's target, 0 for work on call, and the days of a usual week. */
  monthlyMinutes     : Integer @assert.range: [0, 44640];
  daysPerWeek        : Integer @assert.range: [1, 7];
  /** Passing it is a finding. It guards a minijob. */
  monthlyLimitMinutes : Integer @assert.range: [1, 44640];
  annualVacationDays : Decimal(5, 2) default 0 @assert.range: [0, 366];
  /** Hourly staff are paid by the hours that a payroll run hands over. */
  @assert.range
  payBasis           : String(10) enum { salary; hourly } default 'salary';
  /** Whether payroll runs hand over the hours of nights, Sundays and holidays. */
  premiums           : Boolean default false;
  region             : Association to Region @mandatory @assert.target;
}

entity ContractWeeks : cuid, WeekMinutes {
  contract : Association to Contracts;
  position : Integer @mandatory @assert.range: [2, 12];
}

/** An opening balance, a payout or extra vacation. `createdBy` is its author. */
entity BalanceCorrections : cuid, managed {
  user         : Association to Users @mandatory @assert.target;
  date         : Date @mandatory;
  @assert.range
  kind         : String(10) enum { opening; payout; forfeit; other } default 'other';
  minutes      : Integer default 0 @assert.range: [-1000000, 1000000];
  vacationDays : Decimal(5, 2) default 0 @assert.range: [-366, 366];
  /** Set by `setOpeningBalance` alone: the vacation account then starts on `date`, with these days carried in. */
  carriedDays  : Decimal(5, 2) @readonly;
  /** The vacation left as a staff list gave it, by which the same list is known after a change of contract. */
  listedDays   : Decimal(5, 2) @readonly @cds.api.ignore;
  reason       : String(500) @mandatory;
}

extend Users with {
  balanceCorrections : Association to many BalanceCorrections on balanceCorrections.user = $self;
}
