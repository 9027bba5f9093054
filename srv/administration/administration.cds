using {tagwerk as db} from '../../db';
using {AdminService} from '../admin-service';

extend service AdminService with {

  @odata.draft.enabled entity Users              as projection on db.Users excluding { closings, clock, balanceCorrections, absenceRequests, vacationWarnings, notificationSettings }
    actions {
      /** `endEmployment` for this person. */
      action leaveOn(employedUntil: Date not null);
      /** `changeLogin` for this person. */
      action moveToLogin(newId: db.Login not null) returns Users;
    };
                       entity Contracts          as projection on db.Contracts;
                       entity ContractWeeks      as projection on db.ContractWeeks;
  @odata.draft.enabled entity BalanceCorrections as projection on db.BalanceCorrections;
  @odata.draft.enabled entity CompanyHolidays    as projection on db.CompanyHolidays;
  @odata.draft.enabled entity Projects           as projection on db.Projects;
  @odata.draft.enabled entity Customizing        as projection on db.Customizing excluding { revision };

  @odata.draft.enabled entity EntryTypes         as projection on db.EntryTypes;
  @odata.draft.enabled entity TimeEntryStatuses  as projection on db.TimeEntryStatuses;
  @odata.draft.enabled entity Region             as projection on db.Region;
  @odata.draft.enabled entity ActivityTypes      as projection on db.ActivityTypes;
  @odata.draft.enabled entity WorkLocations      as projection on db.WorkLocations;
  @odata.draft.enabled entity TravelTypes        as projection on db.TravelTypes;

  @odata.draft.enabled entity WageTypes          as projection on db.WageTypes;

  /** What a company's own kind can be based on. */
  @readonly @cds.redirection.target: false @cds.odata.valuelist: false
  entity BaseKinds as projection on db.EntryTypes { code, name };

  @readonly            entity History            as projection on db.History;

  type PublicHoliday {
    date        : Date;
    name        : String;
    dayFraction : Decimal(2, 1);
  }

  /** A region's public holidays in a year, without the company's own. */
  function getPublicHolidays(region: String(10) not null, year: Integer not null) returns many PublicHoliday;

  /** Counts a person's accounts from `date`, at which they stand as given. A second call replaces the first. */
  action setOpeningBalance(
    userId       : db.Login not null,
    date         : Date not null,
    minutes      : Integer not null @assert.range: [-1000000, 1000000],
    vacationDays : Decimal(5, 2) not null @assert.range: [-366, 366],
    carriedDays  : Decimal(5, 2) @assert.range: [0, 366]
  ) returns BalanceCorrections;

  /** Sets a person's last day, and cuts the leave that lies after it. */
  action endEmployment(userId: db.Login not null, employedUntil: Date not null);

  /** Moves everything of a person to a new login. */
  action changeLogin(userId: db.Login not null, newId: db.Login not null);
}

@Capabilities: {InsertRestrictions.Insertable: false, DeleteRestrictions.Deletable: false}
aspect FixedRows {}

extend AdminService.Customizing with FixedRows;
extend AdminService.TimeEntryStatuses with FixedRows;
extend AdminService.Region with FixedRows;
extend AdminService.WageTypes with FixedRows;

annotate AdminService.Contracts with { user @Core.Immutable }
annotate AdminService.ContractWeeks with { contract @Core.Immutable }

// CAP's automatic value helps need a single key, and drafts add a second.
annotate AdminService.EntryTypes with @cds.odata.valuelist: false;
annotate AdminService.TimeEntryStatuses with @cds.odata.valuelist: false;
annotate AdminService.WageTypes with @cds.odata.valuelist: false;
annotate AdminService.Region with @cds.odata.valuelist: false;
annotate AdminService.ActivityTypes with @cds.odata.valuelist: false;
annotate AdminService.WorkLocations with @cds.odata.valuelist: false;
annotate AdminService.TravelTypes with @cds.odata.valuelist: false;
