import openIcon from '@ui5/webcomponents-icons/dist/slim-arrow-down.js';
import closeIcon from '@ui5/webcomponents-icons/dist/slim-arrow-up.js';
import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import { Icon } from '@ui5/webcomponents-react/Icon';
import { useState, type ReactNode } from 'react';
import type { IsoMonth } from '../../lib/dates';
import { dayAndMonth } from '../../lib/format';
import { duration } from '../../lib/times';
import { Badge, STATUS_TONES } from '../../parts/Badge';
import { Difference, Figures } from '../../parts/Figures';
import { t } from '../../texts';
import { MonthDetails } from './MonthDetails';
import { obstaclesOf } from './obstacles';
import type { Status } from './status';
import type { Step } from './steps';
import { texts } from './texts';

interface Props {
  month: IsoMonth;
  row: Status;
  selected: boolean;
  /** Why the last step was not taken for this person. */
  refusal?: string;
  onSelect: (selected: boolean) => void;
  onStep: (step: Step) => void;
}

export function MonthRow({ month, row, selected, refusal, onSelect, onStep }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const { userName, status, handover } = row;
  const facts = [
    row.personnelNumber && texts.numbered(row.personnelNumber),
    row.lastDay && texts.lastDay(dayAndMonth(row.lastDay)),
    !row.active && texts.deactivated,
  ];
  return (
    <li aria-label={userName}>
      <div className="payroll-row">
        <CheckBox accessibleName={userName} checked={selected} onChange={({ target }) => onSelect(target.checked)} />
        <div>
          <button type="button" className="payroll-name" aria-expanded={open} onClick={() => setOpen(!open)}>
            {userName}
            <Icon name={open ? closeIcon : openIcon} />
          </button>
          <p className="muted small">{facts.filter(Boolean).join(' · ')}</p>
        </div>
        <div className="row payroll-badges">
          <Badge tone={status === 'open' ? 'neutral' : STATUS_TONES[status]}>
            {status === 'open' && !row.needsClosing ? texts.needsNoClosing : texts.status[status]}
          </Badge>
          {handover !== 'none' && (
            <Badge tone={handover === 'handedOver' ? 'good' : 'warning'}>{texts.handover[handover]}</Badge>
          )}
          {obstaclesOf(row).map(({ text, blocks }) => (
            <Badge key={text} tone={blocks ? 'bad' : 'warning'}>
              {text}
            </Badge>
          ))}
        </div>
        <Figures
          items={[
            [t.common.target, duration(row.targetMinutes)],
            [t.common.worked, duration(row.workedMinutes)],
            [t.common.balance, <Difference minutes={row.balanceMinutes} />],
          ]}
        />
      </div>
      {refusal && <p className="field-error payroll-indented">{refusal}</p>}
      {open && <MonthDetails month={month} row={row} onStep={onStep} />}
    </li>
  );
}
