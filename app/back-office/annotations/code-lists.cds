using {AdminService} from '../../../srv/admin-service';

@UI: {
  HeaderInfo: {TypeName: '{i18n>code}', TypeNamePlural: '{i18n>codes}', Title: {Value: name}},
  LineItem  : [{Value: code, @UI.Importance: #High}, {Value: name, @UI.Importance: #High}, {Value: descr}],
  FieldGroup: {Data: [{Value: code}, {Value: name}, {Value: descr}]},
  Facets    : [
    {$Type: 'UI.ReferenceFacet', ID: 'general', Label: '{i18n>general}', Target: '@UI.FieldGroup'},
    {$Type: 'UI.ReferenceFacet', ID: 'texts', Label: '{i18n>translations}', Target: 'texts/@UI.LineItem'}
  ]
}
@Common.SemanticKey: [code]
aspect CodeListPages {}

@UI.FieldGroup: {Data: [{Value: code}, {Value: name}, {Value: descr}, {Value: criticality, Label: '{i18n>colour}'}]}
aspect ColouredCodeListPages : CodeListPages {}

extend AdminService.ActivityTypes with CodeListPages;
extend AdminService.WorkLocations with CodeListPages;
extend AdminService.TravelTypes with CodeListPages;
extend AdminService.Region with CodeListPages;
extend AdminService.EntryTypes with ColouredCodeListPages;
extend AdminService.TimeEntryStatuses with ColouredCodeListPages;

annotate sap.common.TextsAspect with @UI: {
  HeaderInfo: {TypeName: '{i18n>translation}', TypeNamePlural: '{i18n>translations}'},
  LineItem  : [{Value: locale, @UI.Importance: #High}, {Value: name, @UI.Importance: #High}, {Value: descr}]
} @Capabilities.SearchRestrictions.Searchable: false {
  locale @UI.Placeholder: 'de';
}

// These two are also value helps.
annotate AdminService.WorkLocations with { code @Common.Text: name @Common.TextArrangement: #TextSeparate }
annotate AdminService.Region with { code @Common.Text: name @Common.TextArrangement: #TextSeparate }
