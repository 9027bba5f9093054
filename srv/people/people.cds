using {tagwerk as db} from '../../db';
using {TrackService} from '../track-service';

extend service TrackService with {
  /** Has no navigation to other people or to contracts: `$expand` does not check `@restrict`. */
  @readonly
  entity Users as
    projection on db.Users {
      ID,
      name,
      active,
      approver.ID              as approver_ID,
      approver.name            as approverName,
      trackingFrom,
      defaultWorkLocation.code as defaultWorkLocation_code,
      // From today's contract
      virtual null             as weeklyHoursDec        : Decimal(5, 2),
      virtual null             as workingDaysPerWeek    : Integer,
      virtual null             as expectedDailyHoursDec : Decimal(5, 2),
      virtual null             as monthlyMinutes        : Integer,
      virtual null             as monthlyLimitMinutes   : Integer,
      virtual null             as annualVacationDays    : Decimal(5, 2),
      virtual null             as preferredState_code   : String(10)
    };

  function getMe() returns Me;

  type Me {
    ID         : db.Login;
    name       : String(255);
    /** False for an admin without a Users row, or whose row has the mark and no contract. */
    isEmployee : Boolean;
    isApprover : Boolean;
    isAdmin    : Boolean;
    /** Not in `Users`, which approvers read too. */
    dateOfBirth : Date;
    today      : Date;
    now        : Timestamp;
    timeZone   : String(64);
  }
}

annotate TrackService.Users with @restrict: [
  {grant: 'READ', to: 'TimeTrackingAdmin'},
  {grant: 'READ', where: 'ID = $user'},
  {grant: 'READ', to: 'TimeTrackingApprover', where: 'approver_ID = $user.approvesFor'}
];

annotate TrackService.Users with {
  approver_ID              @title: '{i18n>approver}';
  approverName             @title: '{i18n>approver}';
  defaultWorkLocation_code @title: '{i18n>defaultWorkLocation}';
  weeklyHoursDec           @title: '{i18n>weeklyHoursDec}';
  workingDaysPerWeek       @title: '{i18n>workingDaysPerWeek}';
  expectedDailyHoursDec    @title: '{i18n>expectedDailyHoursDec}';
  monthlyMinutes      @title: '{i18n>monthlyMinutes}';
  monthlyLimitMinutes @title: '{i18n>monthlyLimitMinutes}';
  annualVacationDays       @title: '{i18n>annualVacationDays}';
  preferredState_code      @title: '{i18n>region}';
}

annotate TrackService.Users with @Capabilities.SortRestrictions.NonSortableProperties: [
  weeklyHoursDec, workingDaysPerWeek, expectedDailyHoursDec, monthlyMinutes, monthlyLimitMinutes, annualVacationDays, preferredState_code
];
