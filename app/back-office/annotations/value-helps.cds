using {tagwerk} from '../../../db';
using {TrackService} from '../../../srv/track-service';
using {AdminService} from '../../../srv/admin-service';

// CAP makes a value help for every association to these, as it does for code lists.
annotate TrackService.Users with @cds.odata.valuelist @UI.Identification: [{Value: name}];
annotate TrackService.Projects with @cds.odata.valuelist @UI.Identification: [{Value: name}, {Value: number}, {Value: active}];

annotate tagwerk.Users with { ID @Common.Text: name @Common.TextArrangement: #TextSeparate }
annotate tagwerk.Projects with { ID @title: '{i18n>project}' @UI.HiddenFilter @Common.Text: name @Common.TextArrangement: #TextOnly }

annotate TrackService.EntryTypes with { code @Common.Text: name @Common.TextArrangement: #TextOnly }
annotate TrackService.TimeEntryStatuses with { code @Common.Text: name @Common.TextArrangement: #TextOnly }
annotate TrackService.ActivityTypes with { code @Common.Text: name @Common.TextArrangement: #TextOnly }
annotate TrackService.WorkLocations with { code @Common.Text: name @Common.TextArrangement: #TextOnly }
annotate TrackService.TravelTypes with { code @Common.Text: name @Common.TextArrangement: #TextOnly }

annotate TrackService.TimeEntries with {
  user         @Common: {Text: user.name, TextArrangement: #TextOnly};
  project      @Common: {Text: project.name, TextArrangement: #TextOnly};
  entryType    @Common: {Text: entryType.name, TextArrangement: #TextOnly, ValueListWithFixedValues};
  secondType   @Common: {Text: secondType.name, TextArrangement: #TextOnly, ValueListWithFixedValues};
  status       @Common: {Text: status.name, TextArrangement: #TextOnly, ValueListWithFixedValues};
  activity     @Common: {Text: activity.name, TextArrangement: #TextOnly, ValueListWithFixedValues};
  workLocation @Common: {Text: workLocation.name, TextArrangement: #TextOnly, ValueListWithFixedValues};
  travelType   @Common: {Text: travelType.name, TextArrangement: #TextOnly, ValueListWithFixedValues};
}

annotate TrackService.Bookings with {
  project  @Common: {Text: project.name, TextArrangement: #TextOnly};
  activity @Common: {Text: activity.name, TextArrangement: #TextOnly, ValueListWithFixedValues};
}

annotate TrackService.MonthClosings with {
  user @Common: {Text: user.name, TextArrangement: #TextOnly};
}

// AdminService's lists have drafts, for which CAP makes no value helps.

annotate AdminService.Users with {
  approver @Common: {
    Text: approver.name, TextArrangement: #TextOnly,
    ValueList: {CollectionPath: 'Users', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: approver_ID, ValueListProperty: 'ID'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
  deputy @Common: {
    Text: deputy.name, TextArrangement: #TextOnly,
    ValueList: {CollectionPath: 'Users', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: deputy_ID, ValueListProperty: 'ID'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
  defaultWorkLocation @Common: {
    Text: defaultWorkLocation.name, TextArrangement: #TextOnly, ValueListWithFixedValues,
    ValueList: {CollectionPath: 'WorkLocations', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: defaultWorkLocation_code, ValueListProperty: 'code'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.BalanceCorrections with {
  user @Common: {
    Text: user.name, TextArrangement: #TextOnly,
    ValueList: {CollectionPath: 'Users', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: user_ID, ValueListProperty: 'ID'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.History with {
  user @Common: {
    Text: user.name, TextArrangement: #TextOnly,
    ValueList: {CollectionPath: 'Users', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: user_ID, ValueListProperty: 'ID'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.Mails with {
  user @Common: {
    Text: user.name, TextArrangement: #TextOnly,
    ValueList: {CollectionPath: 'Users', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: user_ID, ValueListProperty: 'ID'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.VacationNotices with {
  user @Common: {
    Text: user.name, TextArrangement: #TextOnly,
    ValueList: {CollectionPath: 'Users', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: user_ID, ValueListProperty: 'ID'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.Contracts with {
  region @Common: {
    Text: region.name, TextArrangement: #TextOnly, ValueListWithFixedValues,
    ValueList: {CollectionPath: 'Region', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: region_code, ValueListProperty: 'code'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.CompanyHolidays with {
  region @Common: {
    Text: region.name, TextArrangement: #TextOnly, ValueListWithFixedValues,
    ValueList: {CollectionPath: 'Region', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: region_code, ValueListProperty: 'code'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.AbsenceRequests with {
  user @Common: {
    Text: user.name, TextArrangement: #TextOnly,
    ValueList: {CollectionPath: 'Users', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: user_ID, ValueListProperty: 'ID'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
  entryType @Common: {
    Text: entryType.name, TextArrangement: #TextOnly, ValueListWithFixedValues,
    ValueList: {CollectionPath: 'EntryTypes', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: entryType_code, ValueListProperty: 'code'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.VacationWarnings with {
  user @Common: {
    Text: user.name, TextArrangement: #TextOnly,
    ValueList: {CollectionPath: 'Users', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: user_ID, ValueListProperty: 'ID'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.EntryTypes with {
  basedOn @Common: {
    Text: basedOn.name, TextArrangement: #TextOnly, ValueListWithFixedValues,
    ValueList: {CollectionPath: 'BaseKinds', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: basedOn_code, ValueListProperty: 'code'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}

annotate AdminService.BaseKinds with { code @Common.Text: name @Common.TextArrangement: #TextOnly }
annotate AdminService.LeaveKinds with { code @Common.Text: name @Common.TextArrangement: #TextOnly }

annotate AdminService.SickReports with @UI.PresentationVariant: {SortOrder: [{Property: fromDate, Descending: true}]} {
  ID     @title: '{i18n>earlierReport}' @Common.Text: period @Common.TextArrangement: #TextOnly;
  period @title: '{i18n>earlierReport}';
}

annotate AdminService.Customizing with {
  defaultRegion @Common: {
    Text: defaultRegion.name, TextArrangement: #TextOnly, ValueListWithFixedValues,
    ValueList: {CollectionPath: 'Region', Parameters: [
      {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: defaultRegion_code, ValueListProperty: 'code'},
      {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
    ]}
  };
}
