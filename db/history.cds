namespace tagwerk;

using {cuid} from '@sap/cds/common';
using {tagwerk.Users, tagwerk.Login} from './people';
using {tagwerk.TimeEntries} from './time-entries';

/** One row for each changed field; a creation or deletion is one row that lists the values. */
entity History : cuid {
  changedAt : Timestamp;
  changedBy : Login;
  action    : String(6) enum { create; update; delete };
  /** The entity and the key of what was changed. */
  subject   : String(40);
  subjectID : String(300);
  /** Whose data it is; empty for the company's own. */
  user      : Association to Users;
  entryID   : UUID;
  date      : Date;
  field     : String(40);
  oldValue  : String(5000);
  newValue  : String(5000);
  reason    : String(500);
}

extend TimeEntries with {
  // Matching the owner too keeps a reused ID from opening another person's history.
  history : Association to many History on history.entryID = ID and history.user.ID = user.ID;
}
