import { useMutation } from '@tanstack/react-query';
import downloadIcon from '@ui5/webcomponents-icons/dist/download.js';
import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { ErrorStrip } from '../parts/ErrorStrip';
import { address, download } from './transfer';

/** Saves all that is stored about a person, by default the caller. */
export function DataDownload({ label, userId }: { label: string; userId?: string }): ReactNode {
  const saving = useMutation({ mutationFn: () => download(address('export/personal-data.zip', { userId })) });
  return (
    <>
      <Button icon={downloadIcon} loading={saving.isPending} onClick={() => saving.mutate()}>
        {label}
      </Button>
      <ErrorStrip error={saving.error} />
    </>
  );
}
