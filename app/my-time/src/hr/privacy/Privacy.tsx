import type { ReactNode } from 'react';
import { Loaded } from '../../parts/Loaded';
import { Card, Page } from '../../parts/Page';
import { hrAddress } from '../route';
import { Erase } from './Erase';
import { retentionText, useLeavers, type Leaver } from './leavers';
import { texts } from './texts';

export default function Privacy(): ReactNode {
  return (
    <Page title={texts.title} subtitle={texts.subtitle}>
      <Loaded query={useLeavers()}>
        {(leavers) => (
          <>
            <Leavers title={texts.due} none={texts.nobodyDue} leavers={leavers.filter(({ isDue }) => isDue)} />
            <Leavers title={texts.waiting} none={texts.nobodyWaiting} leavers={leavers.filter(({ isDue }) => !isDue)} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Leavers({ title, none, leavers }: { title: string; none: string; leavers: Leaver[] }): ReactNode {
  return (
    <Card title={title}>
      {leavers.length === 0 ? (
        <p className="muted">{none}</p>
      ) : (
        <ul className="divided">
          {leavers.map((leaver) => (
            <li key={leaver.user_ID} className="row spread">
              <div>
                {leaver.isDeleted ? (
                  leaver.userName
                ) : (
                  <a href={hrAddress('people', leaver.user_ID)}>{leaver.userName}</a>
                )}{' '}
                <span className="muted">{leaver.personnelNumber}</span>
                <p className="muted small">{retentionText(leaver)}</p>
              </div>
              {leaver.isDue && <Erase leaver={leaver} />}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
