import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import type { Choice } from '../api/lists';
import { Card } from '../parts/Page';
import { t } from '../texts';
import { DropZone } from './DropZone';
import { FaultyRows } from './FaultyRows';
import { ImportOptions } from './ImportOptions';
import { Messages } from './Messages';
import { PreviewTable } from './PreviewTable';
import { Refusal } from './Refusal';
import { Counts, Outcome } from './Report';
import { Sheets } from './Sheets';
import { useImport } from './use-import';

export function Import({ people }: { people: Choice[] }): ReactNode {
  const { run, choices, report, sent, open, choose } = useImport();
  const { data: answer, variables: last, isPending } = run;
  const isSaving = isPending && !last?.dryRun;
  const isOpen = last && (last.dryRun || !run.isSuccess);
  const phase = sent < 1 ? t.files.uploading : isSaving ? t.files.saving : t.files.checking;
  return (
    <Card title={t.files.import}>
      <div inert={isSaving}>
        <DropZone name={last?.file.name} onFile={open} />
      </div>
      {last && (
        <div className="stack verdict">
          {isPending && (
            <label>
              {phase} …{sent < 1 ? <progress value={sent} /> : <progress key="unknown" />}
            </label>
          )}
          {run.error && <Refusal error={run.error} />}
          {answer && <Outcome answer={answer} />}
        </div>
      )}
      {last && (
        <div className="stack" inert={isSaving}>
          {report && <Messages messages={report.messages} />}
          {report && (
            <FaultyRows
              report={report}
              fileName={last.file.name}
              skips={choices.skipFaultyRows}
              onChange={isOpen ? choose : undefined}
            />
          )}
          {isOpen && <ImportOptions choices={choices} people={people} report={report} onChange={choose} />}
          {isOpen && report && <Sheets report={report} chosen={choices.columns} onChange={choose} />}
        </div>
      )}
      {answer && last && (
        <Counts answer={answer}>
          {last.dryRun && answer.created > 0 && (
            <Button design="Emphasized" onClick={() => run.mutate({ ...last, dryRun: false })}>
              {t.files.run(answer.created)}
            </Button>
          )}
        </Counts>
      )}
      {answer?.dryRun && answer.days.length > 0 && <PreviewTable days={answer.days} people={people} />}
    </Card>
  );
}
