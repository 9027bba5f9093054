namespace tagwerk;

using {tagwerk.ActivityTypes} from './code-lists';
using {tagwerk.Users} from './people';
using {tagwerk.Projects} from './projects';

/** The key allows one running clock a person. */
entity RunningClocks {
  key user      : Association to Users;
      startedAt : Timestamp;
      startDate : Date;
      project   : Association to Projects;
      activity  : Association to ActivityTypes;
      note      : String(2000);
      /** The start was given afterwards, which the history of its booking will say. */
      sentLate  : Boolean;
}

/** The last break that was begun and not ended. It counts for nothing: the gap between two bookings is the break. */
entity RunningBreaks {
  key user      : Association to Users;
      startedAt : Timestamp;
}

/** The punches that came with an ID, so that one which is sent again counts once. */
entity Punches {
  key user       : Association to Users;
  key ID         : UUID;
      receivedAt : Timestamp;
}

extend Users with {
  clock : Association to one RunningClocks on clock.user = $self;
  pause : Association to one RunningBreaks on pause.user = $self;
}
