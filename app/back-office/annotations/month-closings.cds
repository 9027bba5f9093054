using {TrackService} from '../../../srv/track-service';

annotate TrackService.MonthClosings with @UI: {
  HeaderInfo: {TypeName: '{i18n>month}', TypeNamePlural: '{i18n>months}'},
  SelectionFields: [user_ID, month],
  PresentationVariant: {SortOrder: [{Property: month, Descending: true}], Visualizations: ['@UI.LineItem']},
  LineItem: [
    {Value: user_ID, @UI.Importance: #High, @HTML5.CssDefaults: {width: '12rem'}},
    {Value: decidedBy, @HTML5.CssDefaults: {width: '15rem'}},
    {Value: decidedAt},
    {Value: reason, @HTML5.CssDefaults: {width: '20rem'}},
    {$Type: 'UI.DataFieldForAction', Action: 'TrackService.EntityContainer/reopenMonth', Label: '{i18n>reopenMonth}'}
  ]
};

annotate TrackService.reopenMonth with @Common.SideEffects.TargetEntities: ['/TrackService.EntityContainer/MonthClosings'] (
  year   @title: '{i18n>year}',
  month  @title: '{i18n>month}',
  userId @title: '{i18n>user}' @Common.ValueList: {CollectionPath: 'Users', Parameters: [
    {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: userId, ValueListProperty: 'ID'},
    {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
  ]},
  reason @title: '{i18n>reason}' @UI.MultiLineText
);
