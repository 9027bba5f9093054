import type { ReactNode } from 'react';
import { Page } from '../parts/Page';
import { t } from '../texts';
import { BalanceChart } from './BalanceChart';
import { ProjectChart } from './ProjectChart';
import './charts.css';

export default function Charts(): ReactNode {
  return (
    <Page title={t.screens.charts}>
      <BalanceChart />
      <ProjectChart />
    </Page>
  );
}
