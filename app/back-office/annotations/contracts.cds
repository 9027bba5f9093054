using {AdminService} from '../../../srv/admin-service';

annotate AdminService.Contracts with @UI: {
  HeaderInfo: {TypeName: '{i18n>contract}', TypeNamePlural: '{i18n>contracts}', Title: {Value: '{i18n>contract}'}, Description: {Value: validFrom}},
  PresentationVariant: {SortOrder: [{Property: validFrom}], Visualizations: ['@UI.LineItem']},
  // A person is saved from the page with this table, so a field that does not fit the others must be in it.
  // The app adds the column for a rotation; see webapp/columns.
  LineItem: [
    {Value: validFrom, @UI.Importance: #High, @HTML5.CssDefaults: {width: '9rem'}},
    {Value: validUntil, @UI.Importance: #High, @HTML5.CssDefaults: {width: '9rem'}},
    {Value: mondayMinutes, Label: '{i18n>monday}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '4rem'}},
    {Value: tuesdayMinutes, Label: '{i18n>tuesday}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '4rem'}},
    {Value: wednesdayMinutes, Label: '{i18n>wednesday}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '4rem'}},
    {Value: thursdayMinutes, Label: '{i18n>thursday}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '4rem'}},
    {Value: fridayMinutes, Label: '{i18n>friday}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '4rem'}},
    {Value: saturdayMinutes, Label: '{i18n>saturday}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '4rem'}},
    {Value: sundayMinutes, Label: '{i18n>sunday}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '4rem'}},
    {Value: monthlyMinutes, Label: '{i18n>monthShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '6.25rem'}},
    {Value: daysPerWeek, Label: '{i18n>daysPerWeekShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '6.25rem'}},
    {Value: annualVacationDays, Label: '{i18n>vacationShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '5rem'}},
    {Value: region_code, @UI.Importance: #High, @HTML5.CssDefaults: {width: '10rem'}}
  ],
  FieldGroup #terms: {Data: [
    {Value: validFrom}, {Value: validUntil}, {Value: region_code}, {Value: annualVacationDays}, {Value: monthlyLimitMinutes}
  ]},
  FieldGroup #week: {Data: [
    {Value: mondayMinutes}, {Value: tuesdayMinutes}, {Value: wednesdayMinutes}, {Value: thursdayMinutes},
    {Value: fridayMinutes}, {Value: saturdayMinutes}, {Value: sundayMinutes}
  ]},
  FieldGroup #month: {Data: [{Value: monthlyMinutes, Label: '{i18n>monthlyOrOnCall}'}, {Value: daysPerWeek, Label: '{i18n>usualDays}'}]},
  // The app adds the field for the basis of pay; see webapp/columns.
  FieldGroup #pay: {Data: [{Value: premiums}]},
  Facets: [
    {$Type: 'UI.ReferenceFacet', ID: 'general', Label: '{i18n>general}', Target: '@UI.FieldGroup#terms'},
    {$Type: 'UI.ReferenceFacet', ID: 'week', Label: '{i18n>fixedWeek}', Target: '@UI.FieldGroup#week'},
    {$Type: 'UI.ReferenceFacet', ID: 'rotation', Label: '{i18n>rotation}', Target: 'furtherWeeks/@UI.PresentationVariant'},
    {$Type: 'UI.ReferenceFacet', ID: 'month', Label: '{i18n>withoutFixedDays}', Target: '@UI.FieldGroup#month'},
    {$Type: 'UI.ReferenceFacet', ID: 'pay', Label: '{i18n>payrollSection}', Target: '@UI.FieldGroup#pay'}
  ]
} @Capabilities.SearchRestrictions.Searchable: false {
  ID   @UI.Hidden;
  user @UI.Hidden;
}

annotate AdminService.ContractWeeks with @UI: {
  HeaderInfo: {TypeName: '{i18n>rotationWeek}', TypeNamePlural: '{i18n>furtherWeeks}'},
  PresentationVariant: {SortOrder: [{Property: position}], Visualizations: ['@UI.LineItem']},
  LineItem: [
    {Value: position, @UI.Importance: #High, @HTML5.CssDefaults: {width: '5.5rem'}},
    {Value: mondayMinutes, Label: '{i18n>mondayShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '5.5rem'}},
    {Value: tuesdayMinutes, Label: '{i18n>tuesdayShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '5.5rem'}},
    {Value: wednesdayMinutes, Label: '{i18n>wednesdayShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '5.5rem'}},
    {Value: thursdayMinutes, Label: '{i18n>thursdayShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '5.5rem'}},
    {Value: fridayMinutes, Label: '{i18n>fridayShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '5.5rem'}},
    {Value: saturdayMinutes, Label: '{i18n>saturdayShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '5.5rem'}},
    {Value: sundayMinutes, Label: '{i18n>sundayShort}', @UI.Importance: #High, @HTML5.CssDefaults: {width: '5.5rem'}}
  ]
} @Capabilities.SearchRestrictions.Searchable: false {
  ID       @UI.Hidden;
  contract @UI.Hidden;
  position @UI.Placeholder: '2–12';
}
