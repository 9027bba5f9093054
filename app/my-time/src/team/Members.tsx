import type { ReactNode } from 'react';
import { useMe } from '../api/me';
import { dateList, moment, number, timeOfDay } from '../lib/format';
import { Badge, type Tone } from '../parts/Badge';
import { Difference, Figures } from '../parts/Figures';
import { Findings } from '../parts/Findings';
import { t } from '../texts';
import type { Member, Presence } from './api';
import { texts } from './texts';

export const TONES: Record<Presence, Tone> = {
  present: 'good',
  break: 'info',
  forgotten: 'bad',
  away: 'warning',
  free: 'neutral',
  out: 'neutral',
};

export function Members({ members }: { members: Member[] }): ReactNode {
  return (
    <ul className="divided members">
      {members.map((member) => (
        <Row key={member.user_ID} {...member} />
      ))}
    </ul>
  );
}

function Row({ userName, presence, since, missingDates, findings, ...figures }: Member): ReactNode {
  const { timeZone } = useMe();
  const count = ({ length }: unknown[]): ReactNode => (
    <span className={length > 0 ? 'critical' : 'muted'}>{length}</span>
  );
  return (
    <li>
      <div>
        <strong>{userName}</strong>
        <p className="row small muted">
          <Badge tone={TONES[presence]}>{texts.presence[presence]}</Badge>
          {since && texts.since((presence === 'forgotten' ? moment : timeOfDay)(since, timeZone))}
        </p>
      </div>
      <Figures
        items={[
          [t.common.flextime, <Difference minutes={figures.totalBalanceMinutes} />],
          [texts.vacationLeft, number(figures.remainingVacationDays)],
          [texts.missing, count(missingDates)],
          [texts.findings, count(findings)],
        ]}
      />
      {missingDates.length + findings.length > 0 && (
        <details>
          <summary>{texts.details}</summary>
          {missingDates.length > 0 && (
            <p>
              {texts.missing}: {dateList(missingDates)}
            </p>
          )}
          <Findings findings={findings} />
        </details>
      )}
    </li>
  );
}
