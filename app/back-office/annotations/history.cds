using {tagwerk} from '../../../db';
using {TrackService} from '../../../srv/track-service';
using {AdminService} from '../../../srv/admin-service';

annotate tagwerk.History with @UI: {
  HeaderInfo: {TypeName: '{i18n>action}', TypeNamePlural: '{i18n>changes}'},
  PresentationVariant: {SortOrder: [{Property: changedAt, Descending: true}], Visualizations: ['@UI.LineItem']}
} {
  ID      @UI.Hidden;
  entryID @UI.Hidden;
}

// The app adds the columns for object, change, field and values; see webapp/columns.
annotate tagwerk.History with @UI.LineItem: [
  {Value: changedAt, @UI.Importance: #High, @HTML5.CssDefaults: {width: '10.5rem'}},
  {Value: user_ID, @UI.Importance: #High, @HTML5.CssDefaults: {width: '8rem'}},
  {Value: date, @HTML5.CssDefaults: {width: '6.5rem'}},
  {Value: changedBy, @UI.Importance: #High, @HTML5.CssDefaults: {width: '12rem'}},
  {Value: reason, @HTML5.CssDefaults: {width: '6.5rem'}}
];

annotate AdminService.History with @UI.SelectionFields: [user_ID, date, changedAt];

// An entry's page already says whose day it is.
annotate TrackService.History with {
  user @UI.Hidden;
  date @UI.Hidden;
}

annotate TrackService.AbsenceRequests with @title: '{i18n>absenceRequest}';
