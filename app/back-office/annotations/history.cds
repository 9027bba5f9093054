using {tagwerk} from '../../../db';
using {TrackService} from '../../../srv/track-service';
using {AdminService} from '../../../srv/admin-service';

annotate tagwerk.History with @UI: {
  HeaderInfo: {TypeName: '{i18n>action}', TypeNamePlural: '{i18n>changes}'},
  PresentationVariant: {SortOrder: [{Property: changedAt, Descending: true}], Visualizations: ['@UI.LineItem']}
} {
  ID       @UI.Hidden;
  entryID  @UI.Hidden;
  oldValue @UI.MultiLineText;
  newValue @UI.MultiLineText;
}

annotate TrackService.History with @UI.LineItem: [
  {Value: changedAt, @UI.Importance: #High, @HTML5.CssDefaults: {width: '11rem'}},
  {Value: changedBy, @HTML5.CssDefaults: {width: '13rem'}},
  {Value: subject, @HTML5.CssDefaults: {width: '7rem'}},
  {Value: action, @HTML5.CssDefaults: {width: '6rem'}},
  {Value: field, @UI.Importance: #High, @HTML5.CssDefaults: {width: '8rem'}},
  {Value: oldValue, @UI.Importance: #High, @HTML5.CssDefaults: {width: '9rem'}},
  {Value: newValue, @UI.Importance: #High, @HTML5.CssDefaults: {width: '11rem'}},
  {Value: reason, @HTML5.CssDefaults: {width: '8rem'}}
];

annotate AdminService.History with @UI: {
  SelectionFields: [user_ID, date, changedAt, subject],
  LineItem: [
    {Value: changedAt, @UI.Importance: #High, @HTML5.CssDefaults: {width: '10rem'}},
    {Value: changedBy, @HTML5.CssDefaults: {width: '12rem'}},
    {Value: user_ID, @UI.Importance: #High, @HTML5.CssDefaults: {width: '8rem'}},
    {Value: date, @HTML5.CssDefaults: {width: '6.5rem'}},
    {Value: subject, @UI.Importance: #High, @HTML5.CssDefaults: {width: '7rem'}},
    {Value: action, @HTML5.CssDefaults: {width: '5.5rem'}},
    {Value: field, @UI.Importance: #High, @HTML5.CssDefaults: {width: '7rem'}},
    {Value: oldValue, @UI.Importance: #High, @HTML5.CssDefaults: {width: '7rem'}},
    {Value: newValue, @UI.Importance: #High, @HTML5.CssDefaults: {width: '10rem'}},
    {Value: reason, @HTML5.CssDefaults: {width: '6rem'}}
  ]
};
