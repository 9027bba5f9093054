import type { ReactNode } from 'react';
import type { MonthClosing } from '../../api/types';
import { Badge, STATUS_TONES } from '../../parts/Badge';
import { t } from '../../texts';
import { texts } from './texts';

export function MonthBadge({ status }: { status: MonthClosing['status'] | 'open' }): ReactNode {
  return status === 'open' ? (
    <Badge>{texts.open}</Badge>
  ) : (
    <Badge tone={STATUS_TONES[status]}>{t.status[status]}</Badge>
  );
}
