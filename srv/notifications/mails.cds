using {tagwerk as db} from '../../db';
using {AdminService} from '../admin-service';

extend service AdminService with {

  /** Mail that waits or has failed. */
  @readonly
  entity Mails           as projection on db.Mails excluding { body, linkID }
    actions {
      /** Queues a failed mail again, to the person's present address. */
      action retry();
      action discard();
    };

  /** The record of who was warned, and when, that carried vacation will lapse. */
  @readonly
  entity VacationNotices as
    projection on db.Notifications {
      ID,
      user,
      toDate as expiresOn,
      days,
      createdAt,
      mailedAt,
      readAt
    }
    where kind = 'vacationExpiring';
}

annotate AdminService.VacationNotices with {
  expiresOn @title: '{i18n>expiresOn}';
}
