import type { ChangeCompanyHoliday } from '../../administration/commands/change-company-holiday';
import type { ChangeSettings } from '../../administration/commands/change-settings';
import type { Session } from '../../cap/session';
import type { CompanyRepository } from '../../company/company-repository';
import type { ReferenceRepository } from '../../company/reference-repository';
import type { PersonContextService } from '../../people/person-context-service';
import { earlier, yearOf } from '../../shared/dates';
import { ConflictError, message, ValidationError, type Message } from '../../shared/errors';
import { newId } from '../../shared/ids';
import { checkedDate } from '../../shared/periods';
import type { StaffRepository } from '../staff-repository';

interface Dependencies {
  session: Session;
  staffRepository: StaffRepository;
  companyRepository: CompanyRepository;
  referenceRepository: ReferenceRepository;
  personContexts: PersonContextService;
  changeSettings: ChangeSettings;
  changeCompanyHoliday: ChangeCompanyHoliday;
}

export interface SetUp {
  companyName: string;
  region: string;
  goLiveDate: string;
  /** The part of the day that is free: 0, 0.5 or 1. */
  christmasEve: number;
  newYearsEve: number;
  vacationDays?: number | null;
  vacationCarryOverUntil?: string | null;
}

const EVES = [
  ['christmasEve', '12-24', 'SETUP_CHRISTMAS_EVE'],
  ['newYearsEve', '12-31', 'SETUP_NEW_YEARS_EVE'],
] as const;

/** The answers that a company gives before its first person. Until then, a second call replaces the first. */
export class SetUpCompany {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: SetUp, translate: (message: Message) => string): Promise<void> {
    const { session, staffRepository, referenceRepository, personContexts, changeSettings } = this.deps;
    const [companyName, goLiveDate] = [input.companyName.trim(), checkedDate(input.goLiveDate, 'goLiveDate')];
    if (!(await referenceRepository.existing('Region', [input.region])).has(input.region))
      throw new ValidationError('SETUP_UNKNOWN_REGION', [input.region], 'region');
    await changeSettings.execute(async () => {
      if (await staffRepository.hasContracts()) throw new ConflictError('SETUP_DONE');
      await staffRepository.changeSettings({
        companyName,
        goLiveDate,
        defaultRegion_code: input.region,
        defaultVacationDays: input.vacationDays ?? null,
        vacationCarryOverUntil: input.vacationCarryOverUntil || null,
        leaveNeedsApproval: true,
        mailLanguage: session.language(),
      });
    });
    // From the year before, since a list can open accounts earlier than the company goes live.
    const year = yearOf(earlier(goLiveDate, (await personContexts.companyContext()).today)) - 1;
    for (const [field, day, name] of EVES) {
      const share = Number(input[field]);
      if (![0, 0.5, 1].includes(share)) throw new ValidationError('SETUP_BAD_SHARE', [], field);
      await this.setYearly(`${year}-${day}`, share, translate(message(name)));
    }
  }

  private async setYearly(date: string, dayFraction: number, name: string): Promise<void> {
    const { staffRepository, companyRepository, changeCompanyHoliday } = this.deps;
    const { holidays } = await companyRepository.load();
    const former = holidays.filter((each) => each.yearly && !each.region_code && each.date.endsWith(date.slice(4)));
    for (const { ID } of former) await changeCompanyHoliday.execute(ID, () => staffRepository.removeHoliday(ID));
    if (dayFraction === 0) return;
    const holiday = { ID: newId(), date, name, dayFraction, yearly: true, lastYear: null, region_code: null };
    await changeCompanyHoliday.execute(holiday.ID, () => staffRepository.addHoliday(holiday));
  }
}
