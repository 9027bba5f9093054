import { pageTexts } from '../texts';

export const texts = pageTexts({
  en: { pages: { people: 'People', payroll: 'Payroll', company: 'Company' } },
  de: { pages: { people: 'Personen', payroll: 'Lohn', company: 'Firma' } },
});
