import { useState, type ReactNode } from 'react';
import { useMe } from '../../api/me';
import { addDays, addMonths, isDate, monthOf, type IsoDate } from '../../lib/dates';
import { number } from '../../lib/format';
import { DateField } from '../../parts/DateField';
import { useRegions, type Person, type Summary } from './api';
import { contractNear } from './contract';
import { ChoiceField, useForm } from './fields';
import { TaskDialog } from './TaskDialog';
import { BLANK_TERMS, formOf, termsOf, type TermsForm } from './terms-form';
import { TermsFields } from './TermsFields';
import { texts } from './texts';
import { lacking } from './wording';

export interface DialogProps {
  person: Person;
  onClose: () => void;
}

interface Props extends DialogProps {
  /** A new employment, and not new terms within one. */
  anew?: boolean;
  /** The first day of the contract to correct. */
  from?: IsoDate;
}

/** The first of next month, as far as the employment allows it. */
function usualStart({ employedFrom, employedUntil }: Summary, today: IsoDate, anew?: boolean): IsoDate {
  const next = `${addMonths(monthOf(today), 1)}-01`;
  if (!employedFrom) return today;
  if (anew) return employedUntil && employedUntil >= next ? addDays(employedUntil, 1) : next;
  if (employedFrom > next) return employedFrom;
  return employedUntil && employedUntil < next ? employedUntil : next;
}

export function ContractDialog({ person, anew, from, onClose }: Props): ReactNode {
  const { today } = useMe();
  const [validFrom, setValidFrom] = useState(from ?? usualStart(person.summary, today, anew));
  const [edits, setEdits] = useState<Partial<TermsForm>>({});
  // What is not typed over follows the contract that holds on the chosen date.
  const date = isDate(validFrom) ? validFrom : today;
  const base = contractNear(person.contracts, date);
  const former = base && formOf(base, date, number);
  const form = { ...(former ?? BLANK_TERMS), ...edits };
  const { terms, gaps } = termsOf(form);
  const [label, dateLabel] = anew ? [texts.rehire, texts.start] : [texts.changeHours, texts.validFrom];
  return (
    <TaskDialog
      label={label}
      success={anew ? texts.hired(person.name) : texts.saved}
      action={anew ? 'rehirePerson' : 'changeContract'}
      body={{ userId: person.ID, validFrom, terms }}
      gaps={[...lacking([dateLabel, isDate(validFrom)]), ...gaps.map((gap) => texts[gap])]}
      onClose={onClose}
    >
      <DateField required label={dateLabel} value={validFrom} onChange={setValidFrom} />
      <p className="muted small beside">
        {anew ? texts.rehireHelp : base?.validFrom === validFrom ? texts.correctsContract : texts.newContractHelp}
      </p>
      <TermsFields form={form} former={former} onChange={(change) => setEdits((typed) => ({ ...typed, ...change }))} />
    </TaskDialog>
  );
}

export function RegionDialog({ person, onClose }: DialogProps): ReactNode {
  const { today } = useMe();
  const start = usualStart(person.summary, today);
  const [form, set] = useForm({
    validFrom: start,
    region_code: contractNear(person.contracts, start)?.region_code ?? '',
  });
  const { validFrom, region_code } = form;
  return (
    <TaskDialog
      label={texts.changeRegion}
      success={texts.saved}
      action="changeContract"
      body={{ userId: person.ID, validFrom, terms: { region_code } }}
      gaps={lacking([texts.validFrom, isDate(validFrom)])}
      onClose={onClose}
    >
      <ChoiceField label={texts.region} choices={useRegions()} value={region_code} onChange={set('region_code')} />
      <DateField required label={texts.validFrom} value={validFrom} onChange={set('validFrom')} />
      <p className="muted whole">{texts.regionHelp}</p>
    </TaskDialog>
  );
}
