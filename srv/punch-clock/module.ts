import { injected, plain, type Module } from '../shared/definition';
import { ClockIn } from './commands/clock-in';
import { ClockOut } from './commands/clock-out';
import { CorrectClockStart } from './commands/correct-clock-start';
import { DiscardClock } from './commands/discard-clock';
import { EndBreak } from './commands/end-break';
import { GetClock } from './commands/get-clock';
import { GetForgottenClocks } from './commands/get-forgotten-clocks';
import { SwitchProject } from './commands/switch-project';
import { PunchClockRepository } from './punch-clock-repository';
import { PunchClockService } from './punch-clock-service';

export const punchClockModule = {
  repositories: {
    punchClockRepository: plain(() => new PunchClockRepository()),
  },
  services: {
    punchClocks: injected(PunchClockService, [
      'punchClockRepository',
      'referenceValidator',
      'timeEntries',
      'history',
      'systemClock',
    ]),
  },
  commands: {
    clockIn: injected(ClockIn, ['access', 'punchClocks']),
    clockOut: injected(ClockOut, ['access', 'punchClocks', 'notifications']),
    correctClockStart: injected(CorrectClockStart, ['access', 'punchClocks']),
    endBreak: injected(EndBreak, ['access', 'punchClocks']),
    discardClock: injected(DiscardClock, ['access', 'punchClocks', 'notifications']),
    getClock: injected(GetClock, ['access', 'punchClocks']),
    getForgottenClocks: injected(GetForgottenClocks, [
      'punchClockRepository',
      'personRepository',
      'personContexts',
      'punchClocks',
      'session',
    ]),
    switchProject: injected(SwitchProject, ['access', 'punchClocks']),
  },
} satisfies Module;
