import { useMutation } from '@tanstack/react-query';
import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { queryClient } from '../api/cache';
import type { Choice } from '../api/lists';
import { Card } from '../parts/Page';
import { t } from '../texts';
import { DropZone } from './DropZone';
import { ImportOptions, type Options } from './ImportOptions';
import { Refusal, Report, type ImportReport } from './Report';
import { address, upload } from './transfer';

interface Run {
  file: File;
  options: Options;
  dryRun: boolean;
}

export function Import({ people }: { people: Choice[] }): ReactNode {
  const [options, setOptions] = useState<Options>({ userId: '', dateOrder: '', createProjects: false });
  const [sent, setSent] = useState(0);
  const run = useMutation({
    async mutationFn({ file, options, dryRun }: Run) {
      setSent(0);
      // A file that has been saved anew since it was chosen can no longer be read.
      const bytes = await file.arrayBuffer().catch(() => Promise.reject(new Error(t.files.unreadable)));
      const response = await upload(address('import', { ...options, dryRun }), new Blob([bytes]), setSent);
      // The lists too, because projects may have been created.
      if (!dryRun) void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'session' });
      return (await response.json()) as ImportReport;
    },
  });
  const { data: report, variables: last, isPending } = run;
  const changeOptions = (changed: Options): void => {
    setOptions(changed);
    if (last && (last.dryRun || run.isError)) run.mutate({ file: last.file, options: changed, dryRun: true });
  };
  const phase = sent < 1 ? t.files.uploading : last?.dryRun ? t.files.checking : t.files.saving;
  return (
    <Card title={t.files.import}>
      <div className="stack" inert={isPending}>
        <DropZone name={last?.file.name} onFile={(file) => run.mutate({ file, options, dryRun: true })} />
        {last && <ImportOptions options={options} people={people} onChange={changeOptions} />}
      </div>
      {isPending && (
        <label>
          {phase} …{sent < 1 ? <progress value={sent} /> : <progress key="unknown" />}
        </label>
      )}
      {run.error && <Refusal error={run.error} />}
      {report && last && (
        <Report report={report} people={people} saved={!last.dryRun}>
          {last.dryRun && report.created > 0 && (
            <Button design="Emphasized" onClick={() => run.mutate({ ...last, dryRun: false })}>
              {t.files.run(report.created)}
            </Button>
          )}
        </Report>
      )}
    </Card>
  );
}
