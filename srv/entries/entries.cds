using {tagwerk as db} from '../../db';
using {TrackService} from '../track-service';

extend service TrackService with {
  @odata.draft.enabled
  entity TimeEntries as
    projection on db.TimeEntries {
      *,
      // Hundredths of an hour, written so that all three databases agree, also on a draft.
      round(cast(workedMinutes + plannedMinutes + breakMin as Double) * 100 / 60) / 100 as durationHoursGross    : Decimal(7, 2),
      round(cast(workedMinutes + plannedMinutes as Double) * 100 / 60) / 100            as durationHoursNet      : Decimal(7, 2),
      round(cast(targetMinutes as Double) * 100 / 60) / 100                             as expectedDailyHoursDec : Decimal(7, 2),
      workedMinutes + plannedMinutes + creditedMinutes - targetMinutes                  as differenceMinutes     : Integer,
      case when workedMinutes + plannedMinutes + creditedMinutes > targetMinutes
        then round(cast(workedMinutes + plannedMinutes + creditedMinutes - targetMinutes as Double) * 100 / 60) / 100 else 0
      end                                                                               as overtimeHours         : Decimal(7, 2),
      case when workedMinutes + plannedMinutes + creditedMinutes < targetMinutes
        then round(cast(targetMinutes - workedMinutes - plannedMinutes - creditedMinutes as Double) * 100 / 60) / 100 else 0
      end                                                                               as undertimeHours        : Decimal(7, 2),

      // What the caller may do now. Filled only when named in `$select`.
      virtual null as canEdit     : Boolean,
      virtual null as canDelete   : Boolean,
      virtual null as canMarkDone : Boolean,
      virtual null as canRelease  : Boolean,
      virtual null as canReject   : Boolean,
      virtual null as canReopen   : Boolean
    }
    excluding { priorType, priorFraction, wasPlanned, vacationDays, sickDays, sickPay, beyondWeek, averageMinutes }
    actions {
      action recalculateTimeEntry()                       returns TimeEntries;
      action markTimeEntryDone()                          returns TimeEntries;
      action releaseTimeEntry()                           returns TimeEntries;
      action rejectTimeEntry(reason: String(500))          returns TimeEntries;
      action reopenTimeEntry(reason: String(500))          returns TimeEntries;
    };

  entity Bookings as projection on db.Bookings;
  entity Attachments as projection on db.Attachments;

  action   upsertDay(userEmail: db.Login, workDate: Date not null, startTime: Time not null, endTime: Time not null, breakMin: Integer, note: String(2000)) returns TimeEntries;
  action   setBreak(entryID: UUID not null, breakMin: Integer not null) returns TimeEntries;
}

annotate TrackService.TimeEntries with @restrict: [
  {grant: '*', to: 'TimeTrackingAdmin'},
  {grant: '*', where: 'user_ID = $user'},
  {grant: ['READ', 'releaseTimeEntry', 'rejectTimeEntry'], to: 'TimeTrackingApprover', where: 'exists user[approver_ID = $user.approvesFor]'}
];

annotate TrackService.TimeEntries with @Capabilities.SortRestrictions.NonSortableProperties: [
  canEdit, canDelete, canMarkDone, canRelease, canReject, canReopen
];

// Children do not inherit their parent's rules.
annotate TrackService.Bookings with @restrict: [
  {grant: '*', to: 'TimeTrackingAdmin'},
  {grant: '*', where: 'entry.user_ID = $user'},
  {grant: 'READ', to: 'TimeTrackingApprover', where: 'entry.user.approver_ID = $user.approvesFor'}
];

annotate TrackService.Attachments with @restrict: [
  {grant: '*', to: 'TimeTrackingAdmin'},
  {grant: '*', where: 'entry.user_ID = $user'},
  {grant: 'READ', to: 'TimeTrackingApprover', where: 'entry.user.approver_ID = $user.approvesFor'}
];

annotate TrackService.TimeEntries with {
  durationHoursGross    @title: '{i18n>durationHoursGross}';
  durationHoursNet      @title: '{i18n>durationHoursNet}';
  expectedDailyHoursDec @title: '{i18n>expectedDailyHoursDec}';
  differenceMinutes     @title: '{i18n>differenceMinutes}';
  overtimeHours         @title: '{i18n>overtimeHours}';
  undertimeHours        @title: '{i18n>undertimeHours}';
}
