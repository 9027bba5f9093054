import { lazy, Suspense, useEffect, type ComponentType, type ReactNode } from 'react';
import { Loading } from '../parts/Loaded';
import { SubNavigation } from '../parts/SubNavigation';
import { Boundary } from '../shell/Boundary';
import { useRoute } from '../shell/route';
import { t } from '../texts';
import { hrAddress, type HrPageProps } from './route';
import { texts } from './texts';

const People = lazy(() => import('./people/People'));

/** By the second segment of the address. Each page loads on demand. */
const PAGES = new Map<string, ComponentType<HrPageProps>>([
  ['people', People],

  ['payroll', lazy(() => import('./payroll/Payroll'))],

  ['company', lazy(() => import('./company/Company'))],

  ['setup', lazy(() => import('./setup/Setup'))],

  ['staff-import', lazy(() => import('./staff-import/StaffImport'))],

  ['privacy', lazy(() => import('./privacy/Privacy'))],
]);

const LISTED = ['people', 'payroll', 'company', 'privacy'] as const;

export default function Hr(): ReactNode {
  const { screen, argument, rest } = useRoute();
  const known = screen === 'hr' && PAGES.has(argument);
  const [page, path] = known ? [argument, rest] : ['people', []];
  const Shown = PAGES.get(page) ?? People;
  useEffect(() => void window.scrollTo(0, 0), [page, path[0]]);
  const links = LISTED.filter((name) => PAGES.has(name)).map((name) => ({
    href: hrAddress(name),
    text: texts.pages[name],
    current: name === page,
  }));
  return (
    <div className="stack">
      <SubNavigation label={t.screens.hr} links={links} />
      <Boundary key={page}>
        <Suspense fallback={<Loading />}>
          <Shown path={path} />
        </Suspense>
      </Boundary>
    </div>
  );
}
