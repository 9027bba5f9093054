namespace tagwerk;

using {cuid, sap.common.CodeList} from '@sap/cds/common';
using {tagwerk.Users, tagwerk.Login} from './people';
using {tagwerk.Language} from './company';

/** What a run hands over. The code is a kind of absence, or longer than any kind's. Without a wage type and a key, no file has it. */
@fiori.draft.enabled
@title: '{i18n>WageTypes}'
entity WageTypes : CodeList {
  key code       : String(20);
      wageType   : Integer   @title: '{i18n>wageType}'   @assert.range: [1, 9999];
      /** Of the calendar rows of DATEV Lohn und Gehalt. */
      absenceKey : String(2) @title: '{i18n>absenceKey}' @assert.format: '^[A-Z0-9]{1,2}$';
}

/** A run never changes, so it keeps all that its files say. */
@assert.unique.sequence: [month, number]
entity PayrollRuns : cuid {
  month           : String(7);
  /** From 1 in each month. */
  number          : Integer;
  createdAt       : Timestamp;
  createdBy       : Login;
  people          : Integer;
  /** How many months were not closed. */
  leftOut         : Integer;
  /** It holds everything again, and takes the place of the runs before it. */
  afresh          : Boolean default false;
  /** Somebody of the month has a personnel number that is not DATEV's, so all are read as the company's own. */
  ownNumbers      : Boolean default false;
  language        : Language;
  companyName     : String(255);
  datevConsultant : Integer;
  datevClient     : Integer;
}

/** A person's part of a run, and their timesheet of that time, as JSON. */
entity PayrollRunPeople {
  key run      : Association to PayrollRuns;
  key user     : Association to Users;
      position : Integer;
      handover : LargeString;
      sheet    : LargeString;
}
