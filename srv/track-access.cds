using {TrackService} from './track-service';

// These rules decide which rows can be reached. Commands check again who may take which step.
annotate TrackService with @requires: ['TimeTrackingUser', 'TimeTrackingApprover', 'TimeTrackingAdmin'];

annotate TrackService.TimeEntries with @restrict: [
  {grant: '*', to: 'TimeTrackingAdmin'},
  {grant: '*', where: 'user_ID = $user'},
  {grant: ['READ', 'releaseTimeEntry', 'rejectTimeEntry'], to: 'TimeTrackingApprover', where: 'exists user[approver_ID = $user]'}
];

// Children do not inherit their parent's rules.
annotate TrackService.Bookings with @restrict: [
  {grant: '*', to: 'TimeTrackingAdmin'},
  {grant: '*', where: 'entry.user_ID = $user'},
  {grant: 'READ', to: 'TimeTrackingApprover', where: 'entry.user.approver_ID = $user'}
];

annotate TrackService.Attachments with @restrict: [
  {grant: '*', to: 'TimeTrackingAdmin'},
  {grant: '*', where: 'entry.user_ID = $user'},
  {grant: 'READ', to: 'TimeTrackingApprover', where: 'entry.user.approver_ID = $user'}
];

annotate TrackService.Users with @restrict: [
  {grant: 'READ', to: 'TimeTrackingAdmin'},
  {grant: 'READ', where: 'ID = $user'},
  {grant: 'READ', to: 'TimeTrackingApprover', where: 'approver_ID = $user'}
];

annotate TrackService.ProjectHours with @restrict: [
  {grant: 'READ', to: 'TimeTrackingAdmin'},
  {grant: 'READ', where: 'user_ID = $user'},
  {grant: 'READ', to: 'TimeTrackingApprover', where: 'approver_ID = $user'}
];

@restrict: [
  {grant: 'READ', to: 'TimeTrackingAdmin'},
  {grant: 'READ', where: 'user_ID = $user'},
  {grant: 'READ', to: 'TimeTrackingApprover', where: 'user.approver_ID = $user'}
]
aspect ReadByOwnerAndApprover {}

extend TrackService.AbsenceRequests with ReadByOwnerAndApprover;
extend TrackService.MonthClosings with ReadByOwnerAndApprover;
extend TrackService.BalanceCorrections with ReadByOwnerAndApprover;
extend TrackService.History with ReadByOwnerAndApprover;
