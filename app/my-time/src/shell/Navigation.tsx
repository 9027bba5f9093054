import weekIcon from '@ui5/webcomponents-icons/dist/activity-items.js';
import monthIcon from '@ui5/webcomponents-icons/dist/appointment-2.js';
import chartsIcon from '@ui5/webcomponents-icons/dist/bar-chart.js';
import filesIcon from '@ui5/webcomponents-icons/dist/documents.js';
import todayIcon from '@ui5/webcomponents-icons/dist/fob-watch.js';
import leaveIcon from '@ui5/webcomponents-icons/dist/general-leave-request.js';
import teamIcon from '@ui5/webcomponents-icons/dist/group.js';
import hrIcon from '@ui5/webcomponents-icons/dist/hr-approval.js';
import inboxIcon from '@ui5/webcomponents-icons/dist/inbox.js';
import { Icon } from '@ui5/webcomponents-react/Icon';
import type { ReactNode } from 'react';
import { useForgottenClocks, useInbox } from '../api/accounts';
import { useMe } from '../api/me';
import { t } from '../texts';
import { useRoute } from './route';

export function Navigation(): ReactNode {
  const { isEmployee, isApprover, isAdmin } = useMe();
  const { screen } = useRoute();
  const waiting = (useInbox().data?.length ?? 0) + (useForgottenClocks().data?.length ?? 0);
  const home = isAdmin && !isEmployee ? 'hr' : 'today';
  const current = screen === 'year' ? 'month' : !screen || screen === 'today' ? home : screen;
  const tabs = [
    ['today', todayIcon, home === 'today'],
    ['week', weekIcon, isEmployee],
    ['month', monthIcon, isEmployee],
    ['leave', leaveIcon, true],
    ['charts', chartsIcon, isEmployee],
    ['inbox', inboxIcon, isApprover || isAdmin],
    ['team', teamIcon, isApprover || isAdmin],
    ['files', filesIcon, true],
    ['hr', hrIcon, isAdmin],
  ] as const;
  return (
    <nav className="tabs" aria-label="My Time">
      {tabs
        .filter(([, , shown]) => shown)
        .map(([name, icon]) => (
          <a key={name} href={`#/${name}`} aria-current={name === current ? 'page' : undefined}>
            <Icon name={icon} />
            <span className="tab-name">{t.screens[name]}</span>
            {name === 'inbox' && waiting > 0 && <span className="count">{waiting}</span>}
          </a>
        ))}
    </nav>
  );
}
