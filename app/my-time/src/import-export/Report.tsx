import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import type { ReactNode } from 'react';
import { number } from '../lib/format';
import { Figures } from '../parts/Figures';
import { t } from '../texts';
import type { ImportAnswer } from './answer';
import { texts } from './texts';
import { Withdrawals } from './Withdrawals';

export function Outcome({ answer }: { answer: ImportAnswer }): ReactNode {
  const { dryRun, created, days, messages, rejectedRows } = answer;
  const isRoutine = messages.every(({ severity }) => severity === 'info');
  const outlook = created > 0 || !isRoutine ? t.files.preview : t.files.nothingNew;
  const design = !isRoutine ? 'Critical' : dryRun ? 'Information' : 'Positive';
  return (
    <>
      <div role="status">
        <MessageStrip design={design} hideCloseButton>
          {dryRun ? outlook : t.files.imported(created)}
          {!dryRun && rejectedRows.length > 0 && ` ${texts.stillMissing}`}
        </MessageStrip>
      </div>
      {dryRun && <Withdrawals days={days} />}
    </>
  );
}

export function Counts({ answer, children }: { answer: ImportAnswer; children: ReactNode }): ReactNode {
  const { created, unchanged, skipped, createdProjects } = answer;
  return (
    <>
      <div className="row spread">
        <Figures
          large
          items={[
            [t.files.created, number(created)],
            [t.files.unchanged, number(unchanged)],
            [t.files.skipped, number(skipped)],
          ]}
        />
        {children}
      </div>
      {createdProjects.length > 0 && <p>{t.files.newProjects(createdProjects.join(', '))}</p>}
    </>
  );
}
