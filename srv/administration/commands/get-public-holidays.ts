import type { Session } from '../../cap/session';
import type { PublicHolidayService } from '../../company/public-holiday-service';
import type { ReferenceRepository } from '../../company/reference-repository';
import type { IsoDate } from '../../shared/dates';
import { ValidationError } from '../../shared/errors';
import { checkedYear } from '../../shared/periods';

interface Dependencies {
  publicHolidays: PublicHolidayService;
  referenceRepository: ReferenceRepository;
  session: Session;
}

export interface PublicHoliday {
  date: IsoDate;
  name: string;
  dayFraction: number;
}

export class GetPublicHolidays {
  constructor(private readonly deps: Dependencies) {}

  async execute(region: string, year: number): Promise<PublicHoliday[]> {
    const { publicHolidays, referenceRepository, session } = this.deps;
    const known = await referenceRepository.existing('Region', [region]);
    if (!known.has(region)) throw new ValidationError('UNKNOWN_REGION', [region], 'region');
    const holidays = publicHolidays.of(region, checkedYear(year), session.language());
    return [...holidays].map(([date, { name, share }]) => ({ date, name, dayFraction: share }));
  }
}
