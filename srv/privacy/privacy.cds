using {tagwerk as db} from '../../db';
using {AdminService} from '../admin-service';

extend service AdminService with {
  /** Those whose last employment has ended, or who were deleted, the first to be erased first. */
  function getLeavers() returns many Leaver;

  /** Removes a leaver from every table for good, once the retention has passed. */
  action erasePerson(userId: db.Login not null);

  type Leaver {
    user_ID         : db.Login;
    userName        : String(255);
    personnelNumber : String(40);
    lastDay         : Date;
    erasableFrom    : Date;
    isDue           : Boolean;
    /** Only their history is left, and `lastDay` is that of the deletion. */
    isDeleted       : Boolean;
  }
}
