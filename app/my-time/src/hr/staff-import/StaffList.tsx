import { useMutation } from '@tanstack/react-query';
import downloadIcon from '@ui5/webcomponents-icons/dist/download.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import { useState, type ReactNode } from 'react';
import { refresh } from '../../api/cache';
import { useMe } from '../../api/me';
import { DropZone } from '../../import-export/DropZone';
import '../../import-export/import-export.css';
import { Refusal } from '../../import-export/Refusal';
import { Remarks } from '../../import-export/Remarks';
import { address, download, upload } from '../../import-export/transfer';
import { addMonths, monthOf } from '../../lib/dates';
import { number } from '../../lib/format';
import { ErrorStrip } from '../../parts/ErrorStrip';
import { Figures } from '../../parts/Figures';
import { Card } from '../../parts/Page';
import { t } from '../../texts';
import type { StaffReport } from './report';
import './staff-import.css';
import { StaffOptions, type Options } from './StaffOptions';
import { StaffTable } from './StaffTable';
import { texts } from './texts';

interface Run {
  file: File;
  options: Options;
  dryRun: boolean;
}

async function send({ file, options: { dateOrder, intent, changesFrom }, dryRun }: Run): Promise<StaffReport> {
  // A file that has been saved anew since it was chosen can no longer be read.
  const bytes = await file.arrayBuffer().catch(() => Promise.reject(new Error(t.files.unreadable)));
  const query = {
    dryRun,
    dateOrder,
    overwrite: intent === 'overwrite',
    changesFrom: intent === 'changes' && changesFrom,
  };
  const response = await upload(address('import/people', query), new Blob([bytes]), () => undefined);
  return (await response.json()) as StaffReport;
}

/** From choosing a list, over its preview, to saving it. `onStep` says whether the list shown has been saved. */
export function StaffList({ onStep }: { onStep: (isSaved: boolean) => void }): ReactNode {
  const unasked: Options = { dateOrder: '', intent: '', changesFrom: `${addMonths(monthOf(useMe().today), 1)}-01` };
  const [options, setOptions] = useState(unasked);
  const run = useMutation({
    mutationFn: send,
    onMutate: () => onStep(false),
    async onSuccess({ dryRun }) {
      if (dryRun) return;
      // Leave to overwrite was given for this list, not for the next.
      setOptions(unasked);
      await refresh();
      onStep(true);
    },
  });
  const { data: report, variables: last, isPending } = run;
  const changeOptions = (changed: Options): void => {
    setOptions(changed);
    if (last) run.mutate({ file: last.file, options: changed, dryRun: true });
  };
  return (
    <Card title={texts.list} actions={<Templates />}>
      <p className="muted">{texts.columns}</p>
      <div className="stack" inert={isPending}>
        <DropZone
          name={last?.file.name}
          title={texts.drop}
          help={texts.formats}
          onFile={(file) => run.mutate({ file, options, dryRun: true })}
        />
        <StaffOptions options={options} error={run.error} onChange={changeOptions} />
      </div>
      {isPending && (
        <label>
          {last?.dryRun ? t.files.checking : texts.saving} …<progress />
        </label>
      )}
      {run.error && <Refusal error={run.error} />}
      {report && last && <Report report={report} onSave={() => run.mutate({ ...last, dryRun: false })} />}
    </Card>
  );
}

function Templates(): ReactNode {
  const saving = useMutation({ mutationFn: (format: string) => download(`/api/import/people/template.${format}`) });
  return (
    <div className="row">
      {['xlsx', 'csv'].map((format) => (
        <Button key={format} design="Transparent" icon={downloadIcon} onClick={() => saving.mutate(format)}>
          {texts.template(format.toUpperCase())}
        </Button>
      ))}
      <ErrorStrip error={saving.error} />
    </div>
  );
}

function Report({ report, onSave }: { report: StaffReport; onSave: () => void }): ReactNode {
  const { today } = useMe();
  const { dryRun, warnings, people } = report;
  const count = report.created + report.changed;
  const outlook = count > 0 ? t.files.preview : t.files.nothingNew;
  const isBehind = people.some(
    ({ outcome, opening, start }) => outcome === 'created' && (opening?.date ?? start ?? today) < today,
  );
  return (
    <>
      <div role="status">
        <MessageStrip design={dryRun ? 'Information' : 'Positive'} hideCloseButton>
          {dryRun ? outlook : texts.imported(count)}
        </MessageStrip>
      </div>
      {dryRun && (
        <>
          <div className="row spread">
            <Figures
              large
              items={(['created', 'changed', 'unchanged'] as const).map((each) => [
                texts.outcomes[each],
                number(report[each]),
              ])}
            />
            {count > 0 && (
              <Button design="Emphasized" onClick={onSave}>
                {texts.run(count)}
              </Button>
            )}
          </div>
          <Remarks remarks={warnings} className="critical" />
          {isBehind && <p>{texts.sinceOpening}</p>}
          <StaffTable people={people} />
        </>
      )}
    </>
  );
}
