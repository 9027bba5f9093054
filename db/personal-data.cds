using {tagwerk} from './index';

// A person's download and erasure follow these annotations; see docs/privacy.md.

annotate tagwerk.Users with @PersonalData: {EntitySemantics: 'DataSubject', DataSubjectRole: 'Employee'} {
  ID              @PersonalData.FieldSemantics: 'DataSubjectID';
  name            @PersonalData.IsPotentiallyPersonal;
  email           @PersonalData.IsPotentiallyPersonal;
  personnelNumber @PersonalData.IsPotentiallyPersonal;
  dateOfBirth     @PersonalData.IsPotentiallyPersonal;
  employedUntil   @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.Contracts with @PersonalData.EntitySemantics: 'DataSubjectDetails' {
  user               @PersonalData.FieldSemantics: 'DataSubjectID';
  validFrom          @PersonalData.IsPotentiallyPersonal;
  annualVacationDays @PersonalData.IsPotentiallyPersonal;
  region             @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.BalanceCorrections with @PersonalData.EntitySemantics: 'Other' {
  user   @PersonalData.FieldSemantics: 'DataSubjectID';
  reason @PersonalData.IsPotentiallyPersonal;
}

// The type of a day or request can say that somebody was ill, which is health data.
annotate tagwerk.TimeEntries with @PersonalData.EntitySemantics: 'Other' {
  user      @PersonalData.FieldSemantics: 'DataSubjectID';
  entryType @PersonalData.IsPotentiallySensitive;
  secondType @PersonalData.IsPotentiallySensitive;
  sickDays  @PersonalData.IsPotentiallySensitive;
  sickPay   @PersonalData.IsPotentiallySensitive;
  startTime @PersonalData.IsPotentiallyPersonal;
  endTime   @PersonalData.IsPotentiallyPersonal;
  note      @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.Bookings with @PersonalData.EntitySemantics: 'Other' {
  startTime @PersonalData.IsPotentiallyPersonal;
  endTime   @PersonalData.IsPotentiallyPersonal;
  note      @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.Attachments with @PersonalData.EntitySemantics: 'Other' {
  filename @PersonalData.IsPotentiallyPersonal;
  content  @PersonalData.IsPotentiallySensitive;
}

annotate tagwerk.AbsenceRequests with @PersonalData.EntitySemantics: 'Other' {
  user      @PersonalData.FieldSemantics: 'DataSubjectID';
  entryType @PersonalData.IsPotentiallySensitive;
  continues @PersonalData.IsPotentiallySensitive;
  certified @PersonalData.IsPotentiallySensitive;
  note      @PersonalData.IsPotentiallySensitive;
  reason    @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.VacationWarnings with @PersonalData.EntitySemantics: 'Other' {
  user @PersonalData.FieldSemantics: 'DataSubjectID';
}

annotate tagwerk.MonthClosings with @PersonalData.EntitySemantics: 'Other' {
  user   @PersonalData.FieldSemantics: 'DataSubjectID';
  reason @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.MonthFigures with @PersonalData.EntitySemantics: 'Other' {
  user     @PersonalData.FieldSemantics: 'DataSubjectID';
  sickDays @PersonalData.IsPotentiallySensitive;
}

annotate tagwerk.MonthCalendars with @PersonalData.EntitySemantics: 'Other' {
  user @PersonalData.FieldSemantics: 'DataSubjectID';
  days @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.MonthPayDays with @PersonalData.EntitySemantics: 'Other' {
  user @PersonalData.FieldSemantics: 'DataSubjectID';
  days @PersonalData.IsPotentiallySensitive;
}

annotate tagwerk.PayrollRunPeople with @PersonalData.EntitySemantics: 'Other' {
  user     @PersonalData.FieldSemantics: 'DataSubjectID';
  handover @PersonalData.IsPotentiallySensitive;
  sheet    @PersonalData.IsPotentiallySensitive @tagwerk.names: 'approval.by';
}

annotate tagwerk.MonthFindings with @PersonalData.EntitySemantics: 'Other' {
  user     @PersonalData.FieldSemantics: 'DataSubjectID';
  findings @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.RunningClocks with @PersonalData.EntitySemantics: 'Other' {
  user      @PersonalData.FieldSemantics: 'DataSubjectID';
  startedAt @PersonalData.IsPotentiallyPersonal;
  note      @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.Punches with @PersonalData.EntitySemantics: 'Other' {
  user       @PersonalData.FieldSemantics: 'DataSubjectID';
  receivedAt @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.RunningBreaks with @PersonalData.EntitySemantics: 'Other' {
  user      @PersonalData.FieldSemantics: 'DataSubjectID';
  startedAt @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.History with @PersonalData.EntitySemantics: 'Other' {
  user     @PersonalData.FieldSemantics: 'DataSubjectID';
  oldValue @PersonalData.IsPotentiallySensitive;
  newValue @PersonalData.IsPotentiallySensitive;
  reason   @PersonalData.IsPotentiallyPersonal;
}

annotate tagwerk.Notifications with @PersonalData.EntitySemantics: 'Other' {
  user        @PersonalData.FieldSemantics: 'DataSubjectID';
  about       @PersonalData.FieldSemantics: 'DataSubjectID' @tagwerk.about;
  byName      @PersonalData.IsPotentiallyPersonal @tagwerk.names;
  absenceType @PersonalData.IsPotentiallySensitive;
  detail      @PersonalData.IsPotentiallySensitive;
}

annotate tagwerk.Sessions with @PersonalData.EntitySemantics: 'Other' {
  login   @PersonalData.FieldSemantics: 'DataSubjectID';
  hash    @tagwerk.secret;
  idToken @tagwerk.secret;
}

// A body can hold a link that signs in, or say why somebody else is away.
annotate tagwerk.Mails with @PersonalData.EntitySemantics: 'Other' {
  user    @PersonalData.FieldSemantics: 'DataSubjectID';
  name    @PersonalData.IsPotentiallyPersonal;
  address @PersonalData.IsPotentiallyPersonal;
  subject @PersonalData.IsPotentiallyPersonal @tagwerk.names;
  body    @PersonalData.IsPotentiallySensitive @tagwerk.secret @tagwerk.names;
}
