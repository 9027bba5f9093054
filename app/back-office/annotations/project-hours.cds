using {TrackService} from '../../../srv/track-service';

annotate TrackService.ProjectHours with @Analytics: {
  AggregatedProperty #hours   : {Name: 'totalHours', AggregatableProperty: hours, AggregationMethod: 'sum', @Common.Label: '{i18n>hours}'},
  AggregatedProperty #billable: {Name: 'billableShare', AggregatableProperty: billablePercent, AggregationMethod: 'average', @Common.Label: '{i18n>billablePercent}'},
  AggregatedProperty #budget  : {Name: 'budgetUsed', AggregatableProperty: budgetUsedPercent, AggregationMethod: 'sum', @Common.Label: '{i18n>budgetUsedPercent}'}
} @UI: {
  HeaderInfo: {TypeName: '{i18n>booking}', TypeNamePlural: '{i18n>bookings}'},
  SelectionFields: [workDate, project_ID, user_ID, billable],
  Chart: {
    Title              : '{i18n>hoursByProject}',
    ChartType          : #Column,
    Dimensions         : [projectName],
    DimensionAttributes: [{Dimension: projectName, Role: #Category}],
    DynamicMeasures    : ['@Analytics.AggregatedProperty#hours'],
    MeasureAttributes  : [{DynamicMeasure: '@Analytics.AggregatedProperty#hours', Role: #Axis1}]
  },
  PresentationVariant #chart: {Visualizations: ['@UI.Chart']},
  PresentationVariant: {SortOrder: [{Property: workDate, Descending: true}], Visualizations: ['@UI.LineItem']},
  LineItem: [
    {Value: workDate, @UI.Importance: #High},
    {Value: userName},
    {Value: projectName, @UI.Importance: #High},
    {Value: activity.name, Label: '{i18n>activity}', @HTML5.CssDefaults: {width: '14rem'}},
    {Value: billable},
    {Value: minutes, Label: '{i18n>hours}', @UI.Importance: #High}
  ]
} @Capabilities.FilterRestrictions.FilterExpressionRestrictions: [{Property: workDate, AllowedExpressions: 'SingleRange'}] {
  ID          @UI.Hidden;
  approver_ID @UI.Hidden;
  user_ID     @title: '{i18n>user}' @Common.ValueList: {CollectionPath: 'Users', Parameters: [
    {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: user_ID, ValueListProperty: 'ID'},
    {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
  ]};
  project_ID  @Common: {Text: projectName, TextArrangement: #TextOnly, ValueList: {CollectionPath: 'Projects', Parameters: [
    {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: project_ID, ValueListProperty: 'ID'},
    {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'number'}
  ]}};
}
