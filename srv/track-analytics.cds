using {TrackService} from './track-service';

annotate TrackService.ProjectHours with @(
  Aggregation.ApplySupported: {
    Transformations       : ['aggregate', 'groupby', 'filter', 'orderby', 'top', 'skip', 'concat', 'identity'],
    GroupableProperties   : [workDate, month, user_ID, userName, project_ID, projectNumber, projectName, budgetHours, activity_code, billable],
    AggregatableProperties: [{Property: minutes}, {Property: billableMinutes}, {Property: billablePercent}, {Property: hours}, {Property: budgetUsedPercent}]
  }
);
