using {AdminService} from '../admin-service';

extend service AdminService with {

  /** The settings of a company in which nobody has a contract yet. From then on, leave needs approval. */
  action setUpCompany(
    companyName            : String(255) not null,
    region                 : String(10) not null,
    goLiveDate             : Date not null,
    /** The part of 24 December that is free: 0, 0.5 or 1. */
    christmasEve           : Decimal(2, 1) not null,
    newYearsEve            : Decimal(2, 1) not null,
    /** A year's, with a five-day week. */
    vacationDays           : Integer @assert.range: [0, 366],
    vacationCarryOverUntil : String(5)
  );
}
