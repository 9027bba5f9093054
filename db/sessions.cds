namespace tagwerk;

using {tagwerk.Login} from './people';

/** A browser's sign-in, by password or through OpenID Connect. It is stored, so that every instance knows it and sign-out ends it. */
entity Sessions {
      /** Of the cookie, which is itself never stored. */
  key hash      : String(64) @tagwerk.secret;
      login     : Login;
      roles     : String(255);
      idToken   : LargeString @tagwerk.secret;
      expiresAt : Timestamp;
}
