import type { ReactNode } from 'react';
import { Page } from '../../parts/Page';
import { SubNavigation } from '../../parts/SubNavigation';
import { hrAddress, type HrPageProps } from '../route';
import { texts as hrTexts } from '../texts';
import './company.css';
import { Holidays } from './Holidays';
import { Kinds } from './Kinds';
import { Projects } from './Projects';
import { Settings } from './Settings';
import { texts } from './texts';
import { WageTypes } from './WageTypes';

const SECTIONS = [
  { address: 'projects', text: texts.projects.title, Section: Projects },
  { address: 'holidays', text: texts.holidays.title, Section: Holidays },
  { address: 'absences', text: texts.kinds.title, Section: Kinds },
  { address: 'wage-types', text: texts.wageTypes.title, Section: WageTypes },
  { address: 'settings', text: texts.settings, Section: Settings },
] as const;

export default function Company({ path }: HrPageProps): ReactNode {
  const shown = SECTIONS.find(({ address }) => address === path[0]) ?? SECTIONS[0];
  const links = SECTIONS.map(({ address, text }) => ({
    href: hrAddress('company', address),
    text,
    current: address === shown.address,
  }));
  return (
    <Page title={hrTexts.pages.company}>
      <SubNavigation underlined label={hrTexts.pages.company} links={links} />
      <shown.Section />
    </Page>
  );
}
