using {tagwerk as db} from '../../db';
using {TrackService} from '../track-service';

extend service TrackService with {
  action   generateMonthlyTimeEntries(year: Integer, month: Integer, userId: db.Login) returns many TrackService.TimeEntries;
  action   generateYearlyTimeEntries(year: Integer, stateCode: String(10), userId: db.Login) returns many TrackService.TimeEntries;
  function getDefaultParamsForGenerateYearly() returns YearlyDefaults;
  /** Records the usual hours as worked on those of the dates, up to today, that have a target and are empty or planned. */
  action   recordUsualDays(dates: many Date not null) returns many Date;
  /** The minutes to offer as the break of a day from `startTime` to `endTime`: the usual ones, or more if the law asks. */
  function getLawfulBreak(workDate: Date not null, startTime: Time not null, endTime: Time not null, userId: db.Login) returns Integer;
  /** Sets the minutes of a project, or of none, on a day, and gives the day's worked minutes. Only `shorten` cuts recorded times. */
  action   bookHours(workDate: Date not null, project_ID: UUID, minutes: Integer not null, shorten: Boolean) returns Integer;
  /** Fills those of the dates, up to today, that are empty or planned with the work of `daysBack` days before each. */
  action   copyDays(dates: many Date not null, daysBack: Integer not null) returns many CopiedDay;

  type CopiedDay {
    date    : Date;
    outcome : String(20);
  }

  type YearlyDefaults {
    year      : Integer;
    stateCode : String(10);
  }
}
