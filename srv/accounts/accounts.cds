using {tagwerk as db} from '../../db';
using {AdminService} from '../admin-service';

// All of these answer 409 unless TAGWERK_LOGIN is `accounts`.
extend service AdminService with {
  /** How everybody signs in, or one person. */
  function getAccounts(userId: db.Login) returns many AccountState;

  /** A link with which the person sets a password, also in place of a forgotten one. Their earlier links end. */
  action invitePerson(userId: db.Login not null, byMail: Boolean) returns Invitation;

  /** Invites the listed people, or everybody, as far as they are active, have not left and have no password yet. */
  action invitePeople(userIds: many db.Login, byMail: Boolean) returns many Invitation;

  /** For somebody who has lost their authenticator and their recovery codes. */
  action resetSecondFactor(userId: db.Login not null);

  action revokeTokens(userId: db.Login not null);

  type AccountState {
    userId          : db.Login;
    name            : String(255);
    address         : String(255);
    active          : Boolean;
    hasLeft         : Boolean;
    isAdmin         : Boolean;
    hasPassword     : Boolean;
    hasSecondFactor : Boolean;
    /** Of the latest invitation that is still open. */
    invitedUntil    : Timestamp;
    tokens          : Integer;
  }

  type Invitation {
    userId    : db.Login;
    name      : String(255);
    /** Shown this once. Empty if it goes by mail. */
    url       : String(1000);
    mailedTo  : String(255);
    expiresAt : Timestamp;
  }
}
