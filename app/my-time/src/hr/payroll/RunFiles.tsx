import { useMutation } from '@tanstack/react-query';
import downloadIcon from '@ui5/webcomponents-icons/dist/download.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { useMe } from '../../api/me';
import type { Written } from '../../api/odata';
import { download } from '../../import-export/transfer';
import { moment, monthAndYear } from '../../lib/format';
import { recall, remember } from '../../lib/storage';
import { ErrorStrip } from '../../parts/ErrorStrip';
import { FormDialog } from '../../parts/FormDialog';
import { hrAddress } from '../route';
import { DatevDialog } from './DatevNumbers';
import { areComplete, useDatevNumbers, type Run } from './runs';
import { texts } from './texts';

type FileName = keyof typeof texts.files;

const FILES = Object.keys(texts.files) as FileName[];
/** LODAS and Lexware have no common wage types. The ZIP holds their files too. */
const WITH_OWN_WAGE_TYPES: FileName[] = ['datev-lodas.txt', 'lexware.csv', 'all.zip'];
const WITH_DATEV_NUMBERS: FileName[] = ['datev-lug.txt', 'datev-lodas.txt'];
const CHECKED = 'wageTypesChecked';

export function RunFacts({ run }: { run: Run }): ReactNode {
  const { timeZone } = useMe();
  return (
    <span>
      <strong>{texts.run.name(monthAndYear(run.month), run.number, run.afresh)}</strong>
      <span className="muted">
        {' · '}
        {texts.run.facts(run.people, run.leftOut, moment(run.createdAt, timeZone), run.createdBy)}
      </span>
    </span>
  );
}

export function RunFiles({ run }: { run: Run }): ReactNode {
  const numbers = useDatevNumbers().data;
  const [asking, setAsking] = useState<{ about: 'numbers' | 'wageTypes'; file: FileName }>();
  const saving = useMutation({ mutationFn: (file: FileName) => download(`/api/payroll-runs/${run.ID}/${file}`) });
  const close = (about: string): void => setAsking((now) => (now?.about === about ? undefined : now));

  function checkAndSave(file: FileName): void {
    if (WITH_OWN_WAGE_TYPES.includes(file) && !recall(CHECKED)) setAsking({ about: 'wageTypes', file });
    else saving.mutate(file);
  }
  function choose(file: FileName): void {
    if (saving.isPending && saving.variables === file) return;
    if (WITH_DATEV_NUMBERS.includes(file) && numbers && ![run, numbers].some(areComplete))
      setAsking({ about: 'numbers', file });
    else checkAndSave(file);
  }
  function confirm(file: FileName): Promise<Written<unknown>> {
    remember(CHECKED, true);
    saving.mutate(file);
    return Promise.resolve({ result: undefined, warnings: [] });
  }

  return (
    <>
      <div className="row">
        {FILES.map((file) => (
          <Button
            key={file}
            icon={downloadIcon}
            loading={saving.isPending && saving.variables === file}
            onClick={() => choose(file)}
          >
            {texts.files[file]}
          </Button>
        ))}
      </div>
      <ErrorStrip error={saving.error} />
      {asking?.about === 'numbers' && numbers && (
        <DatevDialog numbers={numbers} onSaved={() => checkAndSave(asking.file)} onClose={() => close('numbers')} />
      )}
      {asking?.about === 'wageTypes' && (
        <FormDialog
          label={texts.wageTypes.confirm}
          success=""
          shownAt={[]}
          work={() => confirm(asking.file)}
          onClose={() => close('wageTypes')}
        >
          {() => (
            <>
              <p>{texts.wageTypes.question}</p>
              <a href={hrAddress('company', 'wage-types')}>{texts.wageTypes.open}</a>
            </>
          )}
        </FormDialog>
      )}
    </>
  );
}
