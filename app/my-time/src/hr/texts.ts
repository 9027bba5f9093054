import { pageTexts } from '../texts';

export const texts = pageTexts({
  en: { pages: { people: 'People', payroll: 'Payroll', company: 'Company', privacy: 'Data protection' } },
  de: { pages: { people: 'Personen', payroll: 'Lohn', company: 'Firma', privacy: 'Datenschutz' } },
});
