using {TrackService} from '../../../srv/track-service';

// The server says for each entry what the user may do; no rule is repeated here.
// Deletable is a plain path, because Fiori elements ignores an expression there.
annotate TrackService.TimeEntries with @UI: {
  UpdateHidden  : (not canEdit and $draft.IsActiveEntity),
  DeleteHidden  : (not canEdit and $draft.IsActiveEntity),
  Identification: [
    {$Type: 'UI.DataFieldForAction', Action: 'TrackService.markTimeEntryDone', Label: '{i18n>markDone}', @UI.Hidden: (not canMarkDone)},
    {$Type: 'UI.DataFieldForAction', Action: 'TrackService.releaseTimeEntry', Label: '{i18n>release}', @UI.Hidden: (not canRelease)},
    {$Type: 'UI.DataFieldForAction', Action: 'TrackService.rejectTimeEntry', Label: '{i18n>reject}', @UI.Hidden: (not canReject)},
    {$Type: 'UI.DataFieldForAction', Action: 'TrackService.reopenTimeEntry', Label: '{i18n>reopen}', @UI.Hidden: (not canReopen)},
    {$Type: 'UI.DataFieldForAction', Action: 'TrackService.recalculateTimeEntry', Label: '{i18n>recalculate}', @UI.Hidden: (not canEdit)}
  ]
} @Capabilities.DeleteRestrictions.Deletable: canDelete {
  canDelete   @UI.Hidden;
  canEdit     @UI.Hidden;
  canMarkDone @UI.Hidden;
  canRelease  @UI.Hidden;
  canReject   @UI.Hidden;
  canReopen   @UI.Hidden;
} actions {
  @Core.OperationAvailable: ($self.canMarkDone)
  @Common.SideEffects     : {TargetProperties: ['in/*'], TargetEntities: ['in/status', 'in/history']}
  markTimeEntryDone;

  @Core.OperationAvailable: ($self.canRelease)
  @Common.SideEffects     : {TargetProperties: ['in/*'], TargetEntities: ['in/status', 'in/history']}
  releaseTimeEntry;

  @Core.OperationAvailable: ($self.canReject)
  @Common.SideEffects     : {TargetProperties: ['in/*'], TargetEntities: ['in/status', 'in/history']}
  rejectTimeEntry(reason @title: '{i18n>reason}' @UI.MultiLineText);

  @Core.OperationAvailable: ($self.canReopen)
  @Common.SideEffects     : {TargetProperties: ['in/*'], TargetEntities: ['in/status', 'in/history']}
  reopenTimeEntry(reason @title: '{i18n>reason}' @UI.MultiLineText);

  @Core.OperationAvailable: ($self.canEdit)
  @Common.SideEffects     : {TargetProperties: ['in/*'], TargetEntities: ['in/bookings', 'in/history']}
  recalculateTimeEntry;
};

annotate TrackService.generateMonthlyTimeEntries with @Common.SideEffects.TargetEntities: ['/TrackService.EntityContainer/TimeEntries'] (
  year   @title: '{i18n>year}' @UI.Placeholder: '{i18n>thisYear}',
  month  @title: '{i18n>month}' @UI.Placeholder: '{i18n>thisMonth}',
  userId @title: '{i18n>user}' @UI.Placeholder: '{i18n>myself}' @Common.ValueList: {CollectionPath: 'Users', Parameters: [
    {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: userId, ValueListProperty: 'ID'},
    {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
  ]}
);

annotate TrackService.generateYearlyTimeEntries with @Common.SideEffects.TargetEntities: ['/TrackService.EntityContainer/TimeEntries'] (
  year      @title: '{i18n>year}' @UI.Placeholder: '{i18n>thisYear}',
  // The contract's region decides the holidays anyway.
  stateCode @UI.Hidden,
  userId    @title: '{i18n>user}' @UI.Placeholder: '{i18n>myself}' @Common.ValueList: {CollectionPath: 'Users', Parameters: [
    {$Type: 'Common.ValueListParameterInOut', LocalDataProperty: userId, ValueListProperty: 'ID'},
    {$Type: 'Common.ValueListParameterDisplayOnly', ValueListProperty: 'name'}
  ]}
);
