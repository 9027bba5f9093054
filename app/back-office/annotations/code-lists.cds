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

extend AdminService.ActivityTypes with CodeListPages;
extend AdminService.WorkLocations with CodeListPages;
extend AdminService.TravelTypes with CodeListPages;
extend AdminService.Region with CodeListPages;
extend AdminService.EntryTypes with CodeListPages;
extend AdminService.TimeEntryStatuses with CodeListPages;
extend AdminService.WageTypes with CodeListPages;

annotate AdminService.WageTypes with @UI: {
  HeaderInfo: {TypeName: '{i18n>wageType}', TypeNamePlural: '{i18n>WageTypes}'},
  LineItem  : [
    {Value: name, @UI.Importance: #High},
    {Value: wageType, @UI.Importance: #High},
    {Value: absenceKey, @UI.Importance: #High, @HTML5.CssDefaults: {width: '10rem'}},
    {Value: code}
  ],
  FieldGroup: {Data: [{Value: code}, {Value: name}, {Value: wageType}, {Value: absenceKey}]}
};

annotate AdminService.TimeEntryStatuses with @UI.FieldGroup: {Data: [
  {Value: code}, {Value: name}, {Value: descr}, {Value: criticality, Label: '{i18n>colour}'}
]};

annotate AdminService.EntryTypes with @UI: {
  HeaderInfo: {TypeName: '{i18n>entryType}', TypeNamePlural: '{i18n>entryTypes}'},
  LineItem  : [
    {Value: code, @UI.Importance: #High},
    {Value: name, @UI.Importance: #High},
    {Value: basedOn_code, @HTML5.CssDefaults: {width: '12rem'}},
    {Value: daysPerYear, @HTML5.CssDefaults: {width: '11rem'}},
    {Value: descr}
  ],
  FieldGroup: {Data: [
    {Value: code}, {Value: name}, {Value: basedOn_code}, {Value: daysPerYear}, {Value: descr},
    {Value: criticality, Label: '{i18n>colour}'}
  ]}
} {
  basedOn     @Common.FieldControl: ($draft.HasActiveEntity ? 1 : 3);
  daysPerYear @UI.Placeholder: '{i18n>noLimit}';
}

annotate sap.common.TextsAspect with @UI: {
  HeaderInfo: {TypeName: '{i18n>translation}', TypeNamePlural: '{i18n>translations}'},
  LineItem  : [{Value: locale, @UI.Importance: #High}, {Value: name, @UI.Importance: #High}, {Value: descr}]
} @Capabilities.SearchRestrictions.Searchable: false {
  locale @UI.Placeholder: 'de';
}

// These are also value helps.
annotate AdminService.EntryTypes with { code @Common.Text: name @Common.TextArrangement: #TextSeparate }
annotate AdminService.WorkLocations with { code @Common.Text: name @Common.TextArrangement: #TextSeparate }
annotate AdminService.Region with { code @Common.Text: name @Common.TextArrangement: #TextSeparate }
