import { sickCriticality } from '../domain/balance';
import { sum } from '../domain/collections';
import { yearOf } from '../domain/dates';
import type { Employee } from '../domain/employee';
import type { BalanceRepository } from '../repositories/balance-repository';

interface Dependencies {
  balanceRepository: BalanceRepository;
}

export interface SickLeaveBalance {
  year: number;
  totalDays: number;
  criticality: number;
}

export class SickLeaveBalanceService {
  constructor(private readonly deps: Dependencies) {}

  async years({ person, settings }: Employee, years: number[]): Promise<SickLeaveBalance[]> {
    const months = await this.deps.balanceRepository.absenceDaysByMonth([person.ID], 'S');
    return years.map((year) => {
      const totalDays = sum(months, ({ month, days }) => (yearOf(month) === year ? days : 0));
      return { year, totalDays, criticality: sickCriticality(settings, totalDays) };
    });
  }
}
