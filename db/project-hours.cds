namespace tagwerk;

using {tagwerk.TimeEntries, tagwerk.Bookings} from './time-entries';
using {tagwerk.Projects} from './projects';
using {tagwerk.Users} from './people';
using {tagwerk.ActivityTypes} from './code-lists';

/** One row a recorded booking. A day without bookings stands for one; plans have no worked minutes. */
view RecordedWork as
  select from TimeEntries as day
  left join Bookings as booking on booking.entry.ID = day.ID
  {
    key coalesce(booking.ID, day.ID)                       as ID            : UUID,
        day.user.ID                                        as user_ID,
        day.workDate,
        day.month,
        coalesce(booking.project.ID, day.project.ID)       as project_ID    : UUID,
        coalesce(booking.activity.code, day.activity.code) as activity_code : String(10),
        coalesce(booking.workedMinutes, day.workedMinutes) as minutes       : Integer
  }
  where day.workedMinutes > 0;

view ProjectHours as
  select from RecordedWork as work
  inner join Users as person on person.ID = work.user_ID
  left join Projects as project on project.ID = work.project_ID
  {
    key work.ID,
        work.workDate,
        work.month,
        work.user_ID,
        person.name                                                   as userName,
        person.approver.ID                                            as approver_ID,
        work.project_ID,
        project.number                                                as projectNumber,
        project.name                                                  as projectName,
        project.budgetHours,
        work.activity_code,
        coalesce(project.billable, false)                             as billable        : Boolean,
        work.minutes,
        case when project.billable = true then work.minutes else 0 end as billableMinutes : Integer,
        // Any aggregation of it is weighted by the minutes.
        case when project.billable = true then 100 else 0 end         as billablePercent : Double,
        // Not rounded, so that their sums are those of the minutes.
        cast(work.minutes as Double) / 60                             as hours           : Double,
        case when project.budgetHours > 0
          then cast(work.minutes as Double) * 100 / (project.budgetHours * 60)
        end                                                           as budgetUsedPercent : Double
  };
