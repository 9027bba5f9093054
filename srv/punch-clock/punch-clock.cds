using {tagwerk as db} from '../../db';
using {TrackService} from '../track-service';

// With a `userId`, an approver or an admin looks at, ends or discards somebody else's clock.
// `at` is when a punch that is sent late was made: a past instant within the longest shift, with its offset.
// A punch whose `punchId` has been accepted before changes nothing, so it can be sent again when its answer is lost.
extend service TrackService with {
  function getClock(userId: db.Login)                                                     returns ClockState;
  action   clockIn(project_ID: UUID, activity_code: String(10), note: String(2000), at: Timestamp, punchId: UUID) returns ClockState;
  /** Books the stretch so far and starts the next one. */
  action   switchProject(project_ID: UUID, activity_code: String(10), note: String(2000), at: Timestamp, punchId: UUID) returns ClockState;
  /**
   * `endTime` gives the real end of a clock that was left running; before the start, it means the next day.
   * A project, activity or note replaces that of the stretch. With `forBreak`, the clock shows a break afterwards.
   */
  action   clockOut(endTime: Time, userId: db.Login, at: Timestamp, project_ID: UUID, activity_code: String(10), note: String(2000), forBreak: Boolean, punchId: UUID) returns TrackService.TimeEntries;
  /** Moves the running clock's start to the last time that the clocks showed `startTime`. */
  action   correctClockStart(startTime: Time not null)                                    returns ClockState;
  /** Ends a break without going back to work. */
  action   endBreak()                                                                     returns ClockState;
  /** Stops the clock and books nothing. */
  action   discardClock(userId: db.Login)                                                 returns ClockState;
  /** The clocks of the caller's people, for an admin everybody's, that have run for longer than a day's work. */
  function getForgottenClocks()                                                           returns many ForgottenClock;

  type ForgottenClock : ClockState {
    user_ID  : db.Login;
    userName : String(255);
  }

  type ClockState {
    running        : Boolean;
    startedAt      : Timestamp;
    startDate      : Date;
    startTime      : Time;
    elapsedMinutes : Integer;
    /** Running for longer than the longest shift: `clockOut` needs an `endTime`. */
    overdue        : Boolean;
    /** Running for so long that its owner is asked for the real end. */
    forgotten      : Boolean;
    /** Set during a break, for at most `shiftGapMinutes`. */
    breakSince     : Timestamp;
    project_ID     : UUID;
    activity_code  : String(10);
    note           : String(2000);
  }
}
