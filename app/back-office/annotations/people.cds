using {AdminService} from '../../../srv/admin-service';

extend AdminService.Users with columns {
  corrections : Association to many AdminService.BalanceCorrections on corrections.user.ID = ID
}

annotate AdminService.Users with @UI: {
  HeaderInfo: {TypeName: '{i18n>person}', TypeNamePlural: '{i18n>people}', Title: {Value: name}, Description: {Value: ID}},
  SelectionFields: [active, approver_ID],
  PresentationVariant: {SortOrder: [{Property: name}], Visualizations: ['@UI.LineItem']},
  LineItem: [
    {Value: name, @UI.Importance: #High, @HTML5.CssDefaults: {width: '14rem'}},
    {Value: ID, @UI.Importance: #High, @HTML5.CssDefaults: {width: '16rem'}},
    {Value: personnelNumber, @HTML5.CssDefaults: {width: '10rem'}},
    {Value: approver_ID, @HTML5.CssDefaults: {width: '14rem'}},
    {Value: employedUntil},
    {Value: active},
    {$Type: 'UI.DataFieldForAction', Action: 'AdminService.EntityContainer/setOpeningBalance', Label: '{i18n>setOpeningBalance}'}
  ],
  Identification: [
    {$Type: 'UI.DataFieldForAction', Action: 'AdminService.leaveOn', Label: '{i18n>endEmployment}', @UI.Hidden: (not $draft.IsActiveEntity)},
    {$Type: 'UI.DataFieldForAction', Action: 'AdminService.moveToLogin', Label: '{i18n>changeLogin}', @UI.Hidden: (not $draft.IsActiveEntity)}
  ],
  FieldGroup #person: {Data: [{Value: name}, {Value: email}, {Value: personnelNumber}, {Value: dateOfBirth}, {Value: active}]},
  FieldGroup #employment: {Data: [{Value: approver_ID}, {Value: deputy_ID}, {Value: isAdmin}, {Value: defaultWorkLocation_code}, {Value: trackingFrom}, {Value: employedUntil}]},
  Facets: [
    {$Type: 'UI.CollectionFacet', ID: 'general', Label: '{i18n>general}', Facets: [
      {$Type: 'UI.ReferenceFacet', ID: 'person', Label: '{i18n>person}', Target: '@UI.FieldGroup#person'},
      {$Type: 'UI.ReferenceFacet', ID: 'employment', Label: '{i18n>employment}', Target: '@UI.FieldGroup#employment'}
    ]},
    {$Type: 'UI.ReferenceFacet', ID: 'contracts', Label: '{i18n>contracts}', Target: 'contracts/@UI.PresentationVariant'},
    {$Type: 'UI.ReferenceFacet', ID: 'corrections', Label: '{i18n>corrections}', Target: 'corrections/@UI.LineItem#ofPerson', @UI.Hidden: (not $draft.IsActiveEntity)}
  ]
} @Common.SemanticKey: [ID] {
  email        @UI.Placeholder: '{i18n>sameAsLogin}';
  trackingFrom @UI.Placeholder: '{i18n>startOfEmployment}';
} actions {
  @Common.SideEffects: {TargetProperties: ['in/employedUntil']}
  leaveOn(employedUntil @title: '{i18n>lastDay}' @Common.FieldControl: #Mandatory);

  moveToLogin(newId @title: '{i18n>newLogin}' @Common.FieldControl: #Mandatory);
};

// Links between apps would write these into the address.
annotate AdminService.Users with {
  name            @UI.ExcludeFromNavigationContext;
  email           @UI.ExcludeFromNavigationContext;
  dateOfBirth     @UI.ExcludeFromNavigationContext;
  personnelNumber @UI.ExcludeFromNavigationContext;
}
