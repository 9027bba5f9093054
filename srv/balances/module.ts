import { injected, plain, type Module } from '../shared/definition';
import { AbsenceAccountRepository } from './absence-account-repository';
import { BalanceRepository } from './balance-repository';
import { GetCalendar } from './commands/get-calendar';
import { GetCurrentBalance } from './commands/get-current-balance';
import { GetFlextime } from './commands/get-flextime';
import { GetMonthlyBalance } from './commands/get-monthly-balance';
import { GetSickLeaveBalances } from './commands/get-sick-leave-balances';
import { GetVacationBalances } from './commands/get-vacation-balances';
import { ListMonthlyBalances } from './commands/list-monthly-balances';
import { MonthEntryRepository } from './month-entry-repository';
import { MonthFiguresRepository } from './month-figures-repository';
import { MonthFiguresService } from './month-figures-service';
import { PayItemService } from './pay-item-service';
import { SickLeaveBalanceService } from './sick-leave-balance-service';
import { TimeBalanceService } from './time-balance-service';
import { VacationBalanceService } from './vacation-balance-service';
import { VacationValidator } from './vacation-validator';

export const balancesModule = {
  repositories: {
    absenceAccountRepository: plain(() => new AbsenceAccountRepository()),
    balanceRepository: plain(() => new BalanceRepository()),
    monthEntryRepository: plain(() => new MonthEntryRepository()),
    monthFiguresRepository: plain(() => new MonthFiguresRepository()),
  },
  services: {
    monthFigures: injected(MonthFiguresService, [
      'monthFiguresRepository',
      'monthEntryRepository',
      'payItems',
      'personContexts',
      'timeBalance',
      'vacationBalance',
    ]),
    payItems: injected(PayItemService, ['timeEntryRepository', 'absenceAccountRepository', 'sickLeaveBalance']),
    sickLeaveBalance: injected(SickLeaveBalanceService, ['absenceAccountRepository']),
    timeBalance: injected(TimeBalanceService, ['balanceRepository', 'monthFiguresRepository']),
    vacationBalance: injected(VacationBalanceService, ['absenceAccountRepository', 'sickLeaveBalance']),
  },
  validators: {
    vacationValidator: injected(VacationValidator, ['vacationBalance']),
  },
  commands: {
    getCalendar: injected(GetCalendar, ['access', 'personContexts', 'timeEntryRepository', 'monthFigures', 'session']),
    getCurrentBalance: injected(GetCurrentBalance, ['access', 'timeBalance']),
    getFlextime: injected(GetFlextime, ['access', 'timeBalance', 'timeEntryRepository']),
    getMonthlyBalance: injected(GetMonthlyBalance, ['access', 'timeBalance']),
    getSickLeaveBalances: injected(GetSickLeaveBalances, ['access', 'sickLeaveBalance']),
    getVacationBalances: injected(GetVacationBalances, ['access', 'vacationBalance']),
    listMonthlyBalances: injected(ListMonthlyBalances, ['access', 'timeBalance']),
  },
} satisfies Module;
