import deleteIcon from '@ui5/webcomponents-icons/dist/delete.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { admin } from '../../api/admin';
import { number } from '../../lib/format';
import { signedDuration } from '../../lib/times';
import { Badge } from '../../parts/Badge';
import { Confirm } from '../../parts/Confirm';
import { Loaded } from '../../parts/Loaded';
import { Card } from '../../parts/Page';
import { t } from '../../texts';
import { useCorrections, type Correction, type Person } from './api';
import { OpeningDialog } from './CorrectionDialog';
import { texts } from './texts';
import { fullDate } from './wording';

export function Corrections({ person }: { person: Person }): ReactNode {
  const [opening, setOpening] = useState(false);
  return (
    <Card
      title={texts.sections.corrections}
      actions={<Button onClick={() => setOpening(true)}>{texts.setOpening}</Button>}
    >
      {opening && <OpeningDialog person={person} onClose={() => setOpening(false)} />}
      <Loaded query={useCorrections(person.ID)}>
        {(corrections) =>
          corrections.length === 0 ? (
            <p className="muted">{texts.noCorrections}</p>
          ) : (
            <ul className="divided">
              {corrections.map((correction) => (
                <CorrectionRow key={correction.ID} correction={correction} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}

function CorrectionRow({ correction }: { correction: Correction }): ReactNode {
  const { ID, date, kind, minutes, reason, createdBy } = correction;
  // An opening balance stores its difference to the contract, and its reason says what was left.
  const days = kind === 'opening' ? 0 : Number(correction.vacationDays);
  const amounts = [
    minutes !== 0 && t.common.hours(signedDuration(minutes)),
    days !== 0 && texts.daysOfVacation(`${days > 0 ? '+' : ''}${number(days)}`),
  ];
  return (
    <li className="row spread">
      <div>
        <p className="row">
          <strong>{fullDate(date)}</strong>
          <Badge>{texts.correctionKinds[kind ?? 'other']}</Badge>
          {amounts.filter(Boolean).join(' · ')}
        </p>
        <p className="muted">{[reason, createdBy].filter(Boolean).join(' · ')}</p>
      </div>
      <Confirm
        label={texts.deleteCorrection}
        question={texts.deleteCorrectionQuestion(fullDate(date))}
        success={texts.deleted}
        button={{ design: 'Transparent', icon: deleteIcon }}
        work={() => admin.write('DELETE', `BalanceCorrections(ID=${ID},IsActiveEntity=true)`)}
      />
    </li>
  );
}
