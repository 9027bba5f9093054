import { injected, plain, type Module } from '../shared/definition';
import { GetCalendarFeed } from './commands/get-calendar-feed';
import { GetInbox } from './commands/get-inbox';
import { GetRequestOverlaps } from './commands/get-request-overlaps';
import { GetTeam } from './commands/get-team';
import { GetTeamAbsences } from './commands/get-team-absences';
import { GetTeamCalendar } from './commands/get-team-calendar';
import { ManageCalendarLink } from './commands/manage-calendar-link';
import { TeamRepository } from './team-repository';
import { TeamService } from './team-service';

export const teamModule = {
  repositories: {
    teamRepository: plain(() => new TeamRepository()),
  },
  services: {
    teams: injected(TeamService, ['access', 'teamRepository', 'absenceRepository', 'session', 'transactions']),
  },
  commands: {
    getTeam: injected(GetTeam, [
      'teams',
      'personRepository',
      'personContexts',
      'timeEntryRepository',
      'timeBalance',
      'vacationBalance',
      'findings',
    ]),
    getTeamCalendar: injected(GetTeamCalendar, ['teams']),
    getRequestOverlaps: injected(GetRequestOverlaps, [
      'access',
      'teams',
      'teamRepository',
      'absenceRepository',
      'session',
      'transactions',
    ]),
    manageCalendarLink: injected(ManageCalendarLink, [
      'access',
      'calendarLinkRepository',
      'session',
      'site',
      'systemClock',
    ]),
    getCalendarFeed: injected(GetCalendarFeed, [
      'calendarLinkRepository',
      'personRepository',
      'personContexts',
      'approvers',
      'teamRepository',
      'teams',
      'environment',
      'transactions',
    ]),
    getInbox: injected(GetInbox, [
      'teamRepository',
      'personContexts',
      'timeBalance',
      'vacationBalance',
      'monthFiguresRepository',
      'monthFindingsRepository',
      'session',
    ]),
    getTeamAbsences: injected(GetTeamAbsences, ['personRepository', 'personContexts', 'teamRepository', 'session']),
  },
} satisfies Module;
