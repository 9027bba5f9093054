import { pipeline } from 'node:stream/promises';
import type { Session } from '../../cap/session';
import type { Transactions } from '../../cap/transactions';
import { fileNamePart, type ExportFile } from '../../shared/export-file';
import type { Language } from '../../shared/language';
import { checkedMonth } from '../../shared/periods';
import type { TimesheetService } from '../timesheet-service';
import { timesheetPdf } from '../timesheet/timesheet-pdf';

interface Dependencies {
  timesheets: TimesheetService;
  session: Session;
  transactions: Transactions;
}

export interface TimesheetInput {
  year: number;
  month: number;
  /** Without it, the caller. */
  userId?: string;
  language?: Language;
}

const NAME = { en: 'timesheet', de: 'stundennachweis' };

/** A person's month as one page to sign. Call it outside any transaction. */
export class ExportTimesheet {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: TimesheetInput): Promise<ExportFile> {
    const { timesheets, session, transactions } = this.deps;
    const { userId, language = session.language() } = input;
    const month = checkedMonth(input.year, input.month);
    const sheet = await transactions.run(() => timesheets.of(userId, month));
    return {
      name: `${NAME[language]}_${month}_${fileNamePart(sheet.person.name)}.pdf`,
      writeTo: async (out) => pipeline([await timesheetPdf(sheet, language)], out),
    };
  }
}
