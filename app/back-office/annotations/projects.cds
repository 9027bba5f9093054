using {AdminService} from '../../../srv/admin-service';

annotate AdminService.Projects with @UI: {
  HeaderInfo: {TypeName: '{i18n>project}', TypeNamePlural: '{i18n>projects}', Title: {Value: name}, Description: {Value: number}},
  SelectionFields: [active, billable],
  PresentationVariant: {SortOrder: [{Property: name}], Visualizations: ['@UI.LineItem']},
  LineItem: [
    {Value: name, @UI.Importance: #High},
    {Value: number, @UI.Importance: #High, @HTML5.CssDefaults: {width: '9rem'}},
    {Value: budgetHours},
    {Value: billable},
    {Value: active}
  ],
  FieldGroup: {Data: [{Value: name}, {Value: number}, {Value: budgetHours}, {Value: billable}, {Value: active}]},
  Facets: [{$Type: 'UI.ReferenceFacet', ID: 'general', Label: '{i18n>general}', Target: '@UI.FieldGroup'}]
} @Common.SemanticKey: [ID] {
  ID @UI.Hidden;
}
