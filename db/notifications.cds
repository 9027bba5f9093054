namespace tagwerk;

using {cuid} from '@sap/cds/common';
using {cds.outbox.Messages} from '@sap/cds/srv/outbox';
using {tagwerk.Language} from './company';
using {tagwerk.Users} from './people';

type MailMode : String(10) enum { immediate; daily; none };

/** Holds facts, not words, so that it can be read in either language. */
@assert.unique.topic: [user, topic]
entity Notifications : cuid {
  user         : Association to Users;
  /** Names the occasion of a reminder, which therefore exists once. */
  topic        : String(100);
  kind         : String(30);
  /** The person whose month or absence an approver is told of. */
  about        : Association to Users;
  byName       : String(255);
  fromDate     : Date;
  toDate       : Date;
  absenceType  : String(10);
  /** That of a company's own kind. */
  typeName     : String(255);
  days         : Decimal(7, 2);
  detail       : String(2000);
  createdAt    : Timestamp;
  readAt       : Timestamp;
  awaitsDigest : Boolean default false;
  mailID       : UUID;
  /** When the mail server took it. */
  mailedAt     : Timestamp;
}

entity NotificationSettings {
  key user     : Association to Users;
      mail     : MailMode;
      language : Language;
}

extend Users with {
  notificationSettings : Association to one NotificationSettings on notificationSettings.user = $self;
}

/** A mail until the mail server has taken it. The queue holds only its ID. */
entity Mails : cuid {
  user      : Association to Users;
  name      : String(255);
  address   : String(255);
  subject   : String(500);
  body      : LargeString;
  /** Of a link for a password. The body has only a gap for its secret. */
  linkID    : UUID;
  status    : String(10) enum { queued; failed };
  attempts  : Integer default 0;
  lastError : String(500);
  createdAt : Timestamp;
}

// CAP takes a message up again some time after its last attempt, but sets no time on the first. Without one, a
// message whose sender crashed would count as in progress for ever.
annotate Messages with { lastAttemptTimestamp @cds.on.update: $now }
