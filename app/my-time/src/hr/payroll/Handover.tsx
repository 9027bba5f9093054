import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { admin } from '../../api/admin';
import { useChange } from '../../api/change';
import type { Written } from '../../api/odata';
import { yearAndMonth, type IsoMonth } from '../../lib/dates';
import { number } from '../../lib/format';
import { Confirm } from '../../parts/Confirm';
import { ErrorStrip } from '../../parts/ErrorStrip';
import { Figures } from '../../parts/Figures';
import { Card } from '../../parts/Page';
import { DatevLine } from './DatevNumbers';
import { RunFacts, RunFiles } from './RunFiles';
import type { Run } from './runs';
import { isAwaited, isClosed, isDue, isOpen, isSubmitted, type Status } from './status';
import { texts } from './texts';

interface Props {
  month: IsoMonth;
  rows: Status[];
  latest?: Run;
}

/** How far the month is, the next run, and the files of the last. */
export function Handover({ month, rows, latest }: Props): ReactNode {
  const create = (partial: boolean, afresh = false): Promise<Written<unknown>> =>
    admin.act('createPayrollRun', { ...yearAndMonth(month), partial, afresh });
  const creation = useChange(
    () => create(false),
    () => texts.run.created,
  );
  const count = (fits: (row: Status) => boolean): number => rows.filter(fits).length;
  const waiting = count(isAwaited);
  const due = count(isDue);
  const withoutNumber = count((row) => isDue(row) && row.personnelNumberFault !== null);
  const words = texts.run;
  return (
    <Card title={words.title}>
      <div className="row spread">
        <Figures
          large
          items={[
            [texts.filters.open, number(count(isOpen))],
            [texts.filters.submitted, number(count(isSubmitted))],
            [texts.filters.closed, number(count(isClosed))],
            [texts.handover.handedOver, number(count(({ handover }) => handover === 'handedOver'))],
          ]}
        />
        {waiting === 0 && due > 0 && (
          <Button
            design="Emphasized"
            loading={creation.isPending}
            onClick={() => !creation.isPending && creation.mutate()}
          >
            {latest ? words.createFurther : words.create}
          </Button>
        )}
        {waiting > 0 && due > 0 && (
          <Confirm
            label={words.createPartial}
            question={words.partialQuestion(waiting)}
            success={words.created}
            work={() => create(true)}
          />
        )}
      </div>
      <p>
        {waiting > 0
          ? words.waiting(waiting)
          : due === 0
            ? words[latest ? 'complete' : 'nothing']
            : latest
              ? words.further
              : words.ready}
      </p>
      {withoutNumber > 0 && <p className="critical">{words.withoutNumber(withoutNumber)}</p>}
      <ErrorStrip error={creation.error} />
      {latest && (
        <div className="stack payroll-run">
          <div className="row spread">
            <RunFacts run={latest} />
            <Confirm
              label={words.afresh}
              question={words.afreshQuestion}
              success={words.created}
              button={{ design: 'Transparent' }}
              work={() => create(waiting > 0, true)}
            />
          </div>
          {latest.number > 1 && !latest.afresh && <p className="critical">{words.addsTo}</p>}
          <RunFiles run={latest} />
        </div>
      )}
      <DatevLine />
    </Card>
  );
}
