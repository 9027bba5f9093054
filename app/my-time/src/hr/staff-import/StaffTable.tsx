import { Fragment, type ReactNode } from 'react';
import { nameIn, type Choice } from '../../api/lists';
import { number } from '../../lib/format';
import { duration, signedDuration } from '../../lib/times';
import { Badge } from '../../parts/Badge';
import { Difference } from '../../parts/Figures';
import { useRegions } from '../people/api';
import type { ListedPerson } from './report';
import { texts } from './texts';
import { changeText, dateText, weekdaysText } from './wording';

export function StaffTable({ people }: { people: ListedPerson[] }): ReactNode {
  const { fields } = texts;
  const regions = useRegions();
  return (
    <div className="scrolls" tabIndex={0}>
      <table className="table staff-table">
        <thead>
          <tr>
            <th>{texts.person}</th>
            <th className="figure">{texts.balance}</th>
            <th className="figure">{texts.vacationLeft}</th>
            <th>{texts.accounts}</th>
            <th>{fields.start}</th>
            <th>{texts.hours}</th>
            <th className="figure">{fields.annualVacationDays}</th>
            <th>{fields.region}</th>
            <th>{fields.approver}</th>
          </tr>
        </thead>
        <tbody>
          {people.map((person) => (
            <Fragment key={person.userId}>
              <Row person={person} regions={regions} />
              {person.changes.length > 0 && (
                <tr className="changes">
                  <td colSpan={9}>{person.changes.map((change) => changeText(change, regions)).join(' · ')}</td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Row({ person, regions }: { person: ListedPerson; regions: Choice[] }): ReactNode {
  const { name, userId, personnelNumber, outcome, start, contract, opening, balanceMinutes } = person;
  const opensOn = opening?.date ?? (outcome === 'created' && start);
  return (
    <tr>
      <th scope="row">
        {name}{' '}
        {outcome !== 'created' && (
          <Badge tone={outcome === 'changed' ? 'warning' : 'neutral'}>{texts.outcomes[outcome]}</Badge>
        )}
        <Detail>{[personnelNumber, userId].filter(Boolean).join(' · ')}</Detail>
      </th>
      <td className="figure">
        <Difference minutes={contract ? balanceMinutes : undefined} />
      </td>
      <td className="figure">{contract ? number(person.vacationLeft) : '–'}</td>
      <td>
        {opensOn && dateText(opensOn)}
        {opening && opening.minutes !== balanceMinutes && (
          <Detail>{texts.openedWith(signedDuration(opening.minutes))}</Detail>
        )}
      </td>
      <td>{start && dateText(start)}</td>
      <td>{contract ? <Hours contract={contract} /> : texts.noContract}</td>
      <td className="figure">{contract && number(contract.annualVacationDays)}</td>
      <td>{contract && nameIn(regions, contract.region)}</td>
      <td>{person.approver}</td>
    </tr>
  );
}

function Hours({ contract }: { contract: NonNullable<ListedPerson['contract']> }): ReactNode {
  const { weeklyMinutes, monthlyMinutes, weekdays, payBasis } = contract;
  return (
    <>
      {duration(weeklyMinutes ?? monthlyMinutes ?? 0)} {weeklyMinutes === null ? texts.aMonth : weekdaysText(weekdays)}
      {payBasis === 'hourly' && <Detail>{texts.hourly}</Detail>}
    </>
  );
}

const Detail = ({ children }: { children: ReactNode }): ReactNode => <div className="muted small">{children}</div>;
