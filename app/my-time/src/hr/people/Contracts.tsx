import deleteIcon from '@ui5/webcomponents-icons/dist/delete.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { admin } from '../../api/admin';
import { nameIn } from '../../api/lists';
import { useMe } from '../../api/me';
import { addDays, isDate, type IsoDate } from '../../lib/dates';
import { number } from '../../lib/format';
import { duration, sum } from '../../lib/times';
import { Badge } from '../../parts/Badge';
import { Confirm } from '../../parts/Confirm';
import { DateField } from '../../parts/DateField';
import { FormDialog } from '../../parts/FormDialog';
import { Card } from '../../parts/Page';
import { personPath, useRegions, type Person } from './api';
import { weeksOf, type Contract } from './contract';
import { ContractDialog, type DialogProps } from './ContractDialog';
import { useForm } from './fields';
import { texts } from './texts';
import { dayName, fullDate, hoursOfWork, spanText } from './wording';

export function Contracts({ person }: { person: Person }): ReactNode {
  return (
    <Card title={texts.sections.contracts}>
      {person.contracts.length === 0 && <p className="muted">{texts.noContract}</p>}
      <ul className="divided">
        {person.contracts
          .map((contract, index) => {
            const next = person.contracts[index + 1];
            const ends = [contract.validUntil, person.employedUntil, next && addDays(next.validFrom, -1)];
            const [end] = ends.flatMap((date) => date ?? []).sort();
            return <ContractRow key={contract.ID} person={person} contract={contract} end={end ?? null} />;
          })
          .toReversed()}
      </ul>
    </Card>
  );
}

function workOf(contract: Contract): string[] {
  const { monthlyMinutes, daysPerWeek } = contract;
  if (monthlyMinutes !== null)
    return [`${hoursOfWork({ monthlyMinutes, weeklyMinutes: null })}, ${texts.onDays(daysPerWeek ?? 0)}`];
  return weeksOf(contract).map((week, position, all) => {
    const days = week.flatMap((minutes, day) => (minutes > 0 ? `${dayName(day)} ${duration(minutes)}` : []));
    const hours = [texts.aWeek(duration(sum(week, (minutes) => minutes))), ...days].join(' · ');
    return all.length > 1 ? `${texts.week(position + 1)}: ${hours}` : hours;
  });
}

function ContractRow({
  person,
  contract,
  end,
}: {
  person: Person;
  contract: Contract;
  end: IsoDate | null;
}): ReactNode {
  const { ID, validFrom, monthlyLimitMinutes: limit } = contract;
  const { today } = useMe();
  const [open, setOpen] = useState<'terms' | 'dates'>();
  const began = !end || validFrom <= end;
  const facts = [
    texts.vacationAYear(number(Number(contract.annualVacationDays))),
    nameIn(useRegions(), contract.region_code),
    texts.payBases[contract.payBasis ?? 'salary'],
    contract.premiums && texts.premiums,
    limit && texts.atMost(duration(limit)),
  ];
  const close = (): void => setOpen(undefined);
  return (
    <li className="row spread">
      <div>
        <p className="row">
          <strong>{spanText(validFrom, began ? end : null)}</strong>
          {validFrom <= today && today <= (end ?? today) && <Badge tone="good">{texts.holds}</Badge>}
          {!began && <Badge tone="warning">{texts.neverBegan}</Badge>}
        </p>
        {workOf(contract).map((line) => (
          <p key={line}>{line}</p>
        ))}
        <p className="muted">{facts.filter(Boolean).join(' · ')}</p>
      </div>
      <div className="row">
        {began && (
          <Button design="Transparent" onClick={() => setOpen('terms')}>
            {texts.edit}
          </Button>
        )}
        <Button design="Transparent" onClick={() => setOpen('dates')}>
          {texts.changeDates}
        </Button>
        <Confirm
          label={texts.deleteContract}
          question={texts.deleteContractQuestion(fullDate(validFrom))}
          success={texts.deleted}
          button={{ design: 'Transparent', icon: deleteIcon }}
          work={() => admin.write('DELETE', contractPath(person, ID))}
        />
      </div>
      {open === 'terms' && <ContractDialog person={person} from={validFrom} onClose={close} />}
      {open === 'dates' && <DatesDialog person={person} contract={contract} onClose={close} />}
    </li>
  );
}

const contractPath = (person: Person, id: string): string =>
  `${personPath(person.ID)}/contracts(ID=${id},IsActiveEntity=true)`;

function DatesDialog({ person, contract, onClose }: DialogProps & { contract: Contract }): ReactNode {
  const [{ validFrom, validUntil }, set] = useForm({
    validFrom: contract.validFrom,
    validUntil: contract.validUntil ?? '',
  });
  return (
    <FormDialog
      label={texts.changeDates}
      success={texts.saved}
      shownAt={[]}
      unreadable={!isDate(validFrom) || !isDate(validUntil || validFrom)}
      work={() =>
        admin.write('PATCH', contractPath(person, contract.ID), { validFrom, validUntil: validUntil || null })
      }
      onClose={onClose}
    >
      {() => (
        <div className="fields">
          <DateField required label={texts.validFrom} value={validFrom} onChange={set('validFrom')} />
          <DateField label={texts.fixedTerm} value={validUntil} onChange={set('validUntil')} />
        </div>
      )}
    </FormDialog>
  );
}
