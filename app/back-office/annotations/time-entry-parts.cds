using {TrackService} from '../../../srv/track-service';

annotate TrackService.Bookings with @UI: {
  HeaderInfo: {TypeName: '{i18n>booking}', TypeNamePlural: '{i18n>bookings}'},
  PresentationVariant: {SortOrder: [{Property: position}], Visualizations: ['@UI.LineItem']},
  LineItem: [
    {Value: startTime, @UI.Importance: #High, @HTML5.CssDefaults: {width: '7.5rem'}},
    {Value: endTime, @UI.Importance: #High, @HTML5.CssDefaults: {width: '7.5rem'}},
    {Value: breakMin, @HTML5.CssDefaults: {width: '7rem'}},
    {Value: project_ID, @UI.Importance: #High, @HTML5.CssDefaults: {width: '11rem'}},
    {Value: activity_code, @HTML5.CssDefaults: {width: '11rem'}},
    {Value: note, @HTML5.CssDefaults: {width: '11rem'}},
    {Value: nextDay, Label: '{i18n>afterMidnight}', @HTML5.CssDefaults: {width: '8rem'}},
    {Value: workedMinutes, Label: '{i18n>hours}', @HTML5.CssDefaults: {width: '5.5rem'}}
  ]
} @Capabilities.SearchRestrictions.Searchable: false {
  ID                   @UI.Hidden;
  entry                @UI.Hidden;
  position             @UI.Hidden;
  startsInRepeatedHour @UI.Hidden;
  endsInRepeatedHour   @UI.Hidden;
  startTime            @UI.DateTimeStyle: 'short';
  endTime              @UI.DateTimeStyle: 'short';
}

annotate TrackService.Attachments with @UI: {
  HeaderInfo: {TypeName: '{i18n>attachment}', TypeNamePlural: '{i18n>attachments}'},
  LineItem: [
    {Value: content, @UI.Importance: #High, @HTML5.CssDefaults: {width: '18rem'}},
    {Value: size},
    {Value: createdAt},
    {Value: createdBy}
  ]
} @Capabilities.SearchRestrictions.Searchable: false
  @Common.SideEffects #upload: {SourceProperties: [content], TargetProperties: ['size']} {
  ID    @UI.Hidden;
  entry @UI.Hidden;
}
