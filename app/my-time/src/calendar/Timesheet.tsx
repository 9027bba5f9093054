import { useMutation } from '@tanstack/react-query';
import downloadIcon from '@ui5/webcomponents-icons/dist/download.js';
import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { address, download } from '../import-export/transfer';
import { yearAndMonth, type IsoMonth } from '../lib/dates';
import { ErrorStrip } from '../parts/ErrorStrip';
import { t } from '../texts';

export function Timesheet({ month }: { month: IsoMonth }): ReactNode {
  const saving = useMutation({ mutationFn: () => download(address('export/timesheet.pdf', yearAndMonth(month))) });
  return (
    <>
      <Button icon={downloadIcon} loading={saving.isPending} onClick={() => saving.mutate()}>
        {t.month.timesheet}
      </Button>
      <ErrorStrip error={saving.error} shownAt={[]} />
    </>
  );
}
