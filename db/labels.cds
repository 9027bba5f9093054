using {tagwerk} from './index';

annotate tagwerk.Users with {
  dateOfBirth @title: '{i18n>dateOfBirth}';
  deputy @title: '{i18n>deputy}';
  isAdmin @title: '{i18n>isAdmin}';
  ID                  @title: '{i18n>login}';
  name                @title: '{i18n>name}';
  email               @title: '{i18n>email}';
  personnelNumber     @title: '{i18n>personnelNumber}';
  active              @title: '{i18n>active}';
  approver            @title: '{i18n>approver}';
  trackingFrom        @title: '{i18n>trackingFrom}';
  employedUntil       @title: '{i18n>employedUntil}';
  defaultWorkLocation @title: '{i18n>defaultWorkLocation}';
  contracts           @title: '{i18n>contracts}';
}

annotate tagwerk.Contracts with {
  validUntil @title: '{i18n>validUntil}';
  furtherWeeks @title: '{i18n>furtherWeeks}';
  monthlyMinutes @title: '{i18n>monthlyMinutes}';
  daysPerWeek @title: '{i18n>daysPerWeek}';
  payBasis @title: '{i18n>payBasis}';
  premiums @title: '{i18n>premiums}';
  monthlyLimitMinutes @title: '{i18n>monthlyLimitMinutes}';
  user               @title: '{i18n>user}';
  validFrom          @title: '{i18n>validFrom}';
  mondayMinutes      @title: '{i18n>mondayMinutes}';
  tuesdayMinutes     @title: '{i18n>tuesdayMinutes}';
  wednesdayMinutes   @title: '{i18n>wednesdayMinutes}';
  thursdayMinutes    @title: '{i18n>thursdayMinutes}';
  fridayMinutes      @title: '{i18n>fridayMinutes}';
  saturdayMinutes    @title: '{i18n>saturdayMinutes}';
  sundayMinutes      @title: '{i18n>sundayMinutes}';
  annualVacationDays @title: '{i18n>annualVacationDays}';
  region             @title: '{i18n>region}';
}

annotate tagwerk.BalanceCorrections with {
  user         @title: '{i18n>user}';
  date         @title: '{i18n>date}';
  kind         @title: '{i18n>correctionKind}';
  minutes      @title: '{i18n>minutes}';
  vacationDays @title: '{i18n>vacationDays}';
  carriedDays  @title: '{i18n>carriedOverDays}';
  listedDays   @title: '{i18n>listedDays}';
  reason       @title: '{i18n>reason}';
}

annotate tagwerk.Projects with {
  number      @title: '{i18n>number}';
  name        @title: '{i18n>name}';
  active      @title: '{i18n>active}';
  billable    @title: '{i18n>billable}';
  budgetHours @title: '{i18n>budgetHours}';
}

annotate tagwerk.TimeEntries with {
  secondType @title: '{i18n>secondType}';
  secondDays @title: '{i18n>secondDays}';
  secondRequest @title: '{i18n>secondRequest}';
  unpaidMinutes @title: '{i18n>unpaidMinutes}';
  user            @title: '{i18n>user}';
  workDate        @title: '{i18n>workDate}';
  entryType       @title: '{i18n>entryType}';
  dayFraction     @title: '{i18n>dayFraction}';
  startTime       @title: '{i18n>startTime}';
  endTime         @title: '{i18n>endTime}';
  breakMin        @title: '{i18n>breakMin}';
  project         @title: '{i18n>project}';
  activity        @title: '{i18n>activity}';
  workLocation    @title: '{i18n>workLocation}';
  travelType      @title: '{i18n>travelType}';
  note            @title: '{i18n>note}';
  bookings        @title: '{i18n>bookings}';
  attachments     @title: '{i18n>attachments}';
  status          @title: '{i18n>status}';
  source          @title: '{i18n>source}';
  month           @title: '{i18n>month}';
  workedMinutes   @title: '{i18n>workedMinutes}';
  plannedMinutes  @title: '{i18n>plannedMinutes}';
  targetMinutes   @title: '{i18n>targetMinutes}';
  creditedMinutes @title: '{i18n>creditedMinutes}';
  absenceDays     @title: '{i18n>absenceDays}';
  absenceRequest  @title: '{i18n>absenceRequest}';
}

annotate tagwerk.Bookings with {
  startTime     @title: '{i18n>startTime}';
  endTime       @title: '{i18n>endTime}';
  nextDay       @title: '{i18n>nextDay}';
  breakMin      @title: '{i18n>breakMin}';
  project       @title: '{i18n>project}';
  activity      @title: '{i18n>activity}';
  note          @title: '{i18n>note}';
  workedMinutes @title: '{i18n>workedMinutes}';
}

annotate tagwerk.Attachments with {
  filename @title: '{i18n>filename}';
  mimeType @title: '{i18n>mimeType}';
  size     @title: '{i18n>size}';
  content  @title: '{i18n>content}';
}

annotate tagwerk.AbsenceRequests with {
  reducesVacation @title: '{i18n>reducesVacation}';
  continues @title: '{i18n>continues}';
  user        @title: '{i18n>user}';
  entryType   @title: '{i18n>entryType}';
  fromDate    @title: '{i18n>fromDate}';
  toDate      @title: '{i18n>toDate}';
  dayFraction @title: '{i18n>dayFraction}';
  certified   @title: '{i18n>certified}';
  note        @title: '{i18n>note}';
  status      @title: '{i18n>status}';
  days        @title: '{i18n>days}';
  decidedBy   @title: '{i18n>decidedBy}';
  decidedAt   @title: '{i18n>decidedAt}';
  reason      @title: '{i18n>reason}';
}

annotate tagwerk.MonthClosings with {
  user        @title: '{i18n>user}';
  month       @title: '{i18n>month}';
  status      @title: '{i18n>status}';
  submittedAt @title: '{i18n>submittedAt}';
  decidedBy   @title: '{i18n>decidedBy}';
  decidedAt   @title: '{i18n>decidedAt}';
  reason      @title: '{i18n>reason}';
}

annotate tagwerk.CompanyHolidays with {
  lastYear @title: '{i18n>lastYear}';
  date        @title: '{i18n>date}';
  name        @title: '{i18n>name}';
  dayFraction @title: '{i18n>dayFraction}';
  yearly      @title: '{i18n>yearly}';
  region      @title: '{i18n>region}';
}

annotate tagwerk.Customizing with {
  leaveNeedsApproval @title: '{i18n>leaveNeedsApproval}';
  goLiveDate @title: '{i18n>goLiveDate}';
  defaultRegion @title: '{i18n>defaultRegion}';
  defaultVacationDays @title: '{i18n>defaultVacationDays}';
  sickPayWaitDays @title: '{i18n>sickPayWaitDays}';
  retentionYears           @title: '{i18n>retentionYears}';
  timeZone                 @title: '{i18n>timeZone}';
  workStartHour            @title: '{i18n>workStartHour}';
  workStartMinute          @title: '{i18n>workStartMinute}';
  defaultBreakMinutes      @title: '{i18n>defaultBreakMinutes}';
  vacationCarryOverUntil   @title: '{i18n>vacationCarryOverUntil}';
  recentMonthsDefault      @title: '{i18n>recentMonthsDefault}';
  longestShiftMinutes      @title: '{i18n>longestShiftMinutes}';
  shiftGapMinutes          @title: '{i18n>shiftGapMinutes}';
  yearsBack                @title: '{i18n>yearsBack}';
  balanceYearsAhead        @title: '{i18n>balanceYearsAhead}';
  generationYearsAhead     @title: '{i18n>generationYearsAhead}';
  shortestBreakMinutes     @title: '{i18n>shortestBreakMinutes}';
  breakAfterMinutes        @title: '{i18n>breakAfterMinutes}';
  breakMinutes             @title: '{i18n>breakMinutes}';
  longBreakAfterMinutes    @title: '{i18n>longBreakAfterMinutes}';
  longBreakMinutes         @title: '{i18n>longBreakMinutes}';
  longestStretchMinutes    @title: '{i18n>longestStretchMinutes}';
  longestDayMinutes        @title: '{i18n>longestDayMinutes}';
  averageDayMinutes        @title: '{i18n>averageDayMinutes}';
  averageWeeks             @title: '{i18n>averageWeeks}';
  restMinutes              @title: '{i18n>restMinutes}';
  undertimeCriticalMinutes @title: '{i18n>undertimeCriticalMinutes}';
  vacationCriticalDays     @title: '{i18n>vacationCriticalDays}';
  vacationWarningDays      @title: '{i18n>vacationWarningDays}';
  sickWarningDays          @title: '{i18n>sickWarningDays}';
  sickCriticalDays         @title: '{i18n>sickCriticalDays}';
  clockReminderMinutes     @title: '{i18n>clockReminderMinutes}';
  monthReminderDay         @title: '{i18n>monthReminderDay}';
  reminderHour             @title: '{i18n>reminderHour}';
  vacationNoticeDays       @title: '{i18n>vacationNoticeDays}';
  companyName              @title: '{i18n>companyName}';
  datevConsultant          @title: '{i18n>datevConsultant}';
  datevClient              @title: '{i18n>datevClient}';
  adminsNeedSecondFactor   @title: '{i18n>adminsNeedSecondFactor}';
  hrEmail                  @title: '{i18n>hrEmail}';
  mailLanguage             @title: '{i18n>mailLanguage}';
}

annotate tagwerk.History with {
  changedAt @title: '{i18n>changedAt}';
  changedBy @title: '{i18n>changedBy}';
  action    @title: '{i18n>action}';
  subject   @title: '{i18n>subject}';
  subjectID @title: '{i18n>subjectID}';
  user      @title: '{i18n>user}';
  date      @title: '{i18n>date}';
  field     @title: '{i18n>field}';
  oldValue  @title: '{i18n>oldValue}';
  newValue  @title: '{i18n>newValue}';
  reason    @title: '{i18n>reason}';
}

annotate tagwerk.ProjectHours with {
  user_ID           @title: '{i18n>login}';
  userName          @title: '{i18n>user}';
  project_ID        @title: '{i18n>project}';
  projectNumber     @title: '{i18n>number}';
  projectName       @title: '{i18n>project}';
  activity_code     @title: '{i18n>activity}';
  billable          @title: '{i18n>billable}';
  minutes           @title: '{i18n>minutes}';
  billableMinutes   @title: '{i18n>billableMinutes}';
  billablePercent   @title: '{i18n>billablePercent}';
  hours             @title: '{i18n>hours}';
  budgetUsedPercent @title: '{i18n>budgetUsedPercent}';
}

annotate tagwerk.EntryTypes with {
  basedOn @title: '{i18n>basedOn}';
  daysPerYear @title: '{i18n>daysPerYear}';
  code        @title: '{i18n>code}';
  criticality @title: '{i18n>criticality}';
}

annotate tagwerk.TimeEntryStatuses with {
  code        @title: '{i18n>code}';
  criticality @title: '{i18n>criticality}';
}

annotate tagwerk.Region with {
  code @title: '{i18n>code}';
}

annotate tagwerk.ActivityTypes with {
  code @title: '{i18n>code}';
}

annotate tagwerk.WorkLocations with {
  code @title: '{i18n>code}';
}

annotate tagwerk.TravelTypes with {
  code @title: '{i18n>code}';
}

annotate tagwerk.Notifications with {
  user      @title: '{i18n>user}';
  days      @title: '{i18n>days}';
  createdAt @title: '{i18n>notifiedAt}';
  mailedAt  @title: '{i18n>mailedAt}';
  readAt    @title: '{i18n>readAt}';
}

annotate tagwerk.Mails with {
  user      @title: '{i18n>user}';
  name      @title: '{i18n>name}';
  address   @title: '{i18n>email}';
  subject   @title: '{i18n>mailSubject}';
  status    @title: '{i18n>status}';
  attempts  @title: '{i18n>attempts}';
  lastError @title: '{i18n>lastError}';
  createdAt @title: '{i18n>queuedAt}';
}

annotate tagwerk.VacationWarnings with {
  user     @title: '{i18n>user}';
  lapsesOn @title: '{i18n>lapsesOn}';
  source   @title: '{i18n>source}';
}

annotate tagwerk.ContractWeeks with {
  position @title: '{i18n>weekPosition}';
  mondayMinutes @title: '{i18n>mondayMinutes}';
  tuesdayMinutes @title: '{i18n>tuesdayMinutes}';
  wednesdayMinutes @title: '{i18n>wednesdayMinutes}';
  thursdayMinutes @title: '{i18n>thursdayMinutes}';
  fridayMinutes @title: '{i18n>fridayMinutes}';
  saturdayMinutes @title: '{i18n>saturdayMinutes}';
  sundayMinutes @title: '{i18n>sundayMinutes}';
}
