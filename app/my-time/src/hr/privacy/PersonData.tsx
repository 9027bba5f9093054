import type { ReactNode } from 'react';
import { DataDownload } from '../../import-export/DataDownload';
import { Loaded } from '../../parts/Loaded';
import { Card } from '../../parts/Page';
import { Erase } from './Erase';
import { retentionText, useLeavers } from './leavers';
import { texts } from './texts';

/** A card for HR's page of a person. */
export function PersonData({ userId }: { userId: string }): ReactNode {
  return (
    <Card title={texts.card}>
      <p className="muted">{texts.help}</p>
      <Loaded query={useLeavers()}>
        {(leavers) => {
          const leaver = leavers.find(({ user_ID }) => user_ID === userId);
          return (
            <>
              <p>{leaver ? retentionText(leaver) : texts.employed}</p>
              <div className="row">
                <DataDownload label={texts.download} userId={userId} />
                {leaver?.isDue && <Erase leaver={leaver} />}
              </div>
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}
