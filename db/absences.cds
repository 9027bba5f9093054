namespace tagwerk;

using {cuid, managed} from '@sap/cds/common';
using {tagwerk.EntryTypes} from './code-lists';
using {tagwerk.Users, tagwerk.Login} from './people';

entity AbsenceRequests : cuid, managed {
  user        : Association to Users;
  entryType   : Association to EntryTypes;
  fromDate    : Date;
  toDate      : Date;
  dayFraction : Decimal(2, 1) default 1;
  certified   : Boolean default false;
  note        : String(2000);
  status      : String(10) enum { requested; approved; rejected; cancelled };
  days        : Decimal(4, 1);
  decidedBy   : Login;
  decidedAt   : Timestamp;
  reason      : String(500);
}

extend Users with {
  absenceRequests : Association to many AbsenceRequests on absenceRequests.user = $self;
}
