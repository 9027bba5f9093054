import { injected, type Module } from '../shared/definition';
import { BookHours } from './commands/book-hours';
import { CopyDays } from './commands/copy-days';
import { GenerateEntries } from './commands/generate-entries';
import { GetLawfulBreak } from './commands/get-lawful-break';
import { GetYearlyDefaults } from './commands/get-yearly-defaults';
import { RecordUsualDays } from './commands/record-usual-days';
import { GenerationService } from './generation-service';
import { MonthlyStrategy } from './monthly-strategy';
import { YearlyStrategy } from './yearly-strategy';

export const generationModule = {
  services: {
    generation: injected(GenerationService, ['timeEntryRepository', 'timeEntryFactory', 'timeEntryStore']),
  },
  strategies: {
    monthlyStrategy: injected(MonthlyStrategy, ['generation']),
    yearlyStrategy: injected(YearlyStrategy, ['generation', 'referenceRepository']),
  },
  commands: {
    generateEntries: injected(GenerateEntries, ['access', 'monthlyStrategy', 'yearlyStrategy']),
    recordUsualDays: injected(RecordUsualDays, ['access', 'timeEntries', 'timeEntryFactory']),
    getLawfulBreak: injected(GetLawfulBreak, ['access']),
    bookHours: injected(BookHours, ['access', 'timeEntries']),
    copyDays: injected(CopyDays, [
      'access',
      'absenceRepository',
      'timeEntries',
      'timeEntryFactory',
      'timeEntryValidator',
    ]),
    getYearlyDefaults: injected(GetYearlyDefaults, ['access', 'personContexts']),
  },
} satisfies Module;
