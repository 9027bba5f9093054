namespace tagwerk;

using {tagwerk.Users, tagwerk.Login} from './people';

/** A month without a row has never been submitted. Only `approved` closes it. */
entity MonthClosings {
  key user        : Association to Users;
  key month       : String(7);
      status      : String(10) enum { submitted; approved; rejected; reopened };
      submittedAt : Timestamp;
      decidedBy   : Login;
      decidedAt   : Timestamp;
      reason      : String(500);
}

extend Users with {
  closings : Association to many MonthClosings on closings.user = $self;
}
