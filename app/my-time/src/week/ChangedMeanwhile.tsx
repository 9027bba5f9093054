import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import type { Entry } from '../api/types';
import { BookingList } from '../parts/BookingList';
import { t } from '../texts';

export function ChangedMeanwhile({ entry, onOverwrite }: { entry?: Entry; onOverwrite: () => void }): ReactNode {
  return (
    <div className="conflict tone-warning" role="alert">
      <p>{t.week.changed}</p>
      {entry ? <BookingList entry={entry} /> : <p>{t.week.deleted}</p>}
      <Button onClick={onOverwrite}>{t.week.overwrite}</Button>
    </div>
  );
}
