import { admin } from '../../api/admin';
import type { Choice } from '../../api/lists';
import { addMonths, monthOf, type IsoDate } from '../../lib/dates';

/** As the form holds them. */
export type Answers = Record<
  'companyName' | 'region' | 'goLiveDate' | 'christmasEve' | 'newYearsEve' | 'vacationDays' | 'vacationCarryOverUntil',
  string
>;

interface Settings {
  companyName: string | null;
  defaultRegion_code: string | null;
  goLiveDate: IsoDate | null;
  defaultVacationDays: number | null;
  vacationCarryOverUntil: string | null;
}

/** What was answered before, or else what is most common. */
export async function loadAnswers(today: IsoDate): Promise<{ answers: Answers; regions: Choice[] }> {
  const [[settings], holidays, regions] = await Promise.all([
    admin.list<Settings>('Customizing'),
    admin.list<{ date: IsoDate; dayFraction: number }>('CompanyHolidays', {
      $filter: 'yearly eq true and region_code eq null',
    }),
    admin.list<Choice>('Region', { $select: 'code,name', $orderby: 'name' }),
  ]);
  const shareOn = (day: string): string =>
    String(Number(holidays.find(({ date }) => date.endsWith(day))?.dayFraction ?? 0));
  const isAnswered = Boolean(settings?.goLiveDate);
  const answers = {
    companyName: settings?.companyName ?? '',
    region: settings?.defaultRegion_code ?? '',
    goLiveDate: settings?.goLiveDate ?? (today.endsWith('-01') ? today : `${addMonths(monthOf(today), 1)}-01`),
    christmasEve: shareOn('-12-24'),
    newYearsEve: shareOn('-12-31'),
    vacationDays: String(settings?.defaultVacationDays ?? (isAnswered ? '' : 30)),
    vacationCarryOverUntil: settings?.vacationCarryOverUntil ?? (isAnswered ? '' : '03-31'),
  };
  return { answers, regions };
}

export const saveAnswers = (answers: Answers): ReturnType<typeof admin.act> =>
  admin.act('setUpCompany', {
    ...answers,
    christmasEve: Number(answers.christmasEve),
    newYearsEve: Number(answers.newYearsEve),
    vacationDays: answers.vacationDays.trim() ? Number(answers.vacationDays) : null,
  });
