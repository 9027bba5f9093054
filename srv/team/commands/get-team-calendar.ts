import { lengthOf } from '../../shared/dates';
import { ValidationError } from '../../shared/errors';
import { checkedPeriod, type RangeInput } from '../../shared/periods';
import type { TeamDate } from '../rules/calendar';
import type { TeamService } from '../team-service';

interface Dependencies {
  teams: TeamService;
}

const MOST_DAYS = 62;

/** Call it outside any transaction. */
export class GetTeamCalendar {
  constructor(private readonly deps: Dependencies) {}

  async execute({ fromDate, toDate }: RangeInput): Promise<TeamDate[]> {
    const { teams } = this.deps;
    const period = checkedPeriod(fromDate, toDate);
    if (lengthOf(period) > MOST_DAYS) throw new ValidationError('TEAM_RANGE_TOO_LONG', [MOST_DAYS], 'toDate');
    const members = (await teams.members()).filter(
      ({ calendar, today }) => calendar.employedPart(period) ?? calendar.employs(today),
    );
    return teams.inPages(members, async (page) => (await teams.dates(page, period)).flat());
  }
}
