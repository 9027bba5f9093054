import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import type { ReactNode } from 'react';
import { ApiError, faultsOf } from '../api/http';
import { ErrorStrip } from '../parts/ErrorStrip';
import { t } from '../texts';
import { reportIn } from './answer';
import { Remarks } from './Remarks';
import { texts } from './texts';

export function Refusal({ error }: { error: Error }): ReactNode {
  const rows = error instanceof ApiError ? error.fault.faultyRows : undefined;
  // A timesheet's report has its own lines for the causes.
  const hasReport = Boolean(reportIn(error)?.messages.length);
  if (!rows && !hasReport) return <ErrorStrip error={error} />;
  return (
    <>
      <div role="alert">
        {/* The service's own summary would say the first fault twice. */}
        <MessageStrip design="Negative" hideCloseButton>
          {rows ? t.files.refused(rows) : texts.refused}
        </MessageStrip>
      </div>
      {!hasReport && <Remarks remarks={faultsOf(error)} total={rows} className="negative" />}
    </>
  );
}
