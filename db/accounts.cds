namespace tagwerk;

using {cuid} from '@sap/cds/common';
using {tagwerk.Language} from './company';
using {tagwerk.Login, tagwerk.Users} from './people';

/** SHA-256 of a random secret, which is itself never stored. */
type SecretHash : String(64);

/** What a person signs in with under TAGWERK_LOGIN=accounts. The row begins with their first password. */
entity Accounts {
  key user              : Association to Users;
      passwordHash      : String(255) @tagwerk.secret;
      passwordSetAt     : Timestamp;
      totpSecret        : String(64)  @tagwerk.secret;
      /** Empty until a first code has confirmed the secret. */
      secondFactorSince : Timestamp;
      /** The half minute of the last code that was accepted, so that none is accepted twice. */
      totpStep          : Integer;
}

entity RecoveryCodes : cuid {
  user : Association to Users;
  hash : SecretHash @tagwerk.secret;
}

/** Lets its holder set the person's password, once. */
entity AccountLinks : cuid {
  user      : Association to Users;
  purpose   : String(10) enum { invitation; reset };
  /** Empty while its mail waits: the secret is made as the mail is handed over. */
  hash      : SecretHash @tagwerk.secret;
  expiresAt : Timestamp;
  /** The admin who copied it, and with whose rights it ends. Empty if it was mailed, or printed for the operator. */
  shownTo   : Login;
}

@assert.unique.secret: [hash]
entity AccessTokens : cuid {
  user       : Association to Users;
  name       : String(100);
  hash       : SecretHash @tagwerk.secret;
  createdAt  : Timestamp;
  /** To the hour. */
  lastUsedAt : Timestamp;
}

/** Lets a calendar program read who is away, under any kind of login. */
@assert.unique.secret: [hash]
entity CalendarLinks {
  key user       : Association to Users;
      hash       : SecretHash @tagwerk.secret;
      createdAt  : Timestamp;
      language   : Language;
      /** The roles of the login that made it, since a calendar program brings none. */
      asApprover : Boolean;
      asAdmin    : Boolean;
}

annotate CalendarLinks with @PersonalData.EntitySemantics: 'Other' { user @PersonalData.FieldSemantics: 'DataSubjectID' }
annotate Accounts with @PersonalData.EntitySemantics: 'Other' { user @PersonalData.FieldSemantics: 'DataSubjectID' }
annotate RecoveryCodes with @PersonalData.EntitySemantics: 'Other' { user @PersonalData.FieldSemantics: 'DataSubjectID' }
annotate AccountLinks with @PersonalData.EntitySemantics: 'Other' { user @PersonalData.FieldSemantics: 'DataSubjectID' }
annotate AccessTokens with @PersonalData.EntitySemantics: 'Other' { user @PersonalData.FieldSemantics: 'DataSubjectID' }
