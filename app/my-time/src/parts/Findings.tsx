import warningIcon from '@ui5/webcomponents-icons/dist/alert.js';
import { Icon } from '@ui5/webcomponents-react/Icon';
import type { ReactNode } from 'react';
import type { Finding } from '../api/types';
import { t } from '../texts';

export function Findings({ findings }: { findings: Finding[] }): ReactNode {
  if (findings.length === 0) return null;
  return (
    <ul className="findings" aria-label={t.common.findings}>
      {findings.map(({ workDate, code, message }) => (
        <li key={workDate + code}>
          <Icon name={warningIcon} />
          {message}
        </li>
      ))}
    </ul>
  );
}
