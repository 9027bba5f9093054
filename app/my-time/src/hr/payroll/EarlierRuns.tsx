import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import type { IsoMonth } from '../../lib/dates';
import { Badge } from '../../parts/Badge';
import { Card } from '../../parts/Page';
import { t } from '../../texts';
import { RunFacts, RunFiles } from './RunFiles';
import type { Run } from './runs';
import { texts } from './texts';

const SHOWN_AT_FIRST = 6;

interface Props {
  month: IsoMonth;
  runs: Run[];
  shownAbove?: Run;
}

/** Those of the month first, since its last run only adds to them. */
export function EarlierRuns({ month, runs, shownAbove }: Props): ReactNode {
  const [all, setAll] = useState(false);
  const others = runs
    .filter((run) => run !== shownAbove)
    .sort((a, b) => Number(b.month === month) - Number(a.month === month));
  const isReplaced = (run: Run): boolean =>
    runs.some((later) => later.afresh && later.month === run.month && later.number > run.number);
  if (others.length === 0) return null;
  const showAll = !all && others.length > SHOWN_AT_FIRST && (
    <Button design="Transparent" onClick={() => setAll(true)}>
      {t.common.showAll}
    </Button>
  );
  return (
    <Card title={texts.run.others} actions={showAll}>
      <ul className="divided">
        {others.slice(0, all ? undefined : SHOWN_AT_FIRST).map((run) => (
          <EarlierRun key={run.ID} run={run} replaced={isReplaced(run)} />
        ))}
      </ul>
    </Card>
  );
}

function EarlierRun({ run, replaced }: { run: Run; replaced: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <RunFacts run={run} /> {replaced && <Badge tone="warning">{texts.run.replaced}</Badge>}
        </summary>
        <div className="stack payroll-files">{open && <RunFiles run={run} />}</div>
      </details>
    </li>
  );
}
