import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { useInbox } from '../../api/accounts';
import { admin } from '../../api/admin';
import { messageAt } from '../../api/http';
import { nameIn, useLists } from '../../api/lists';
import { act, inPath } from '../../api/odata';
import { decide } from '../../inbox/decisions';
import { monthPeriod, yearAndMonth, type IsoMonth } from '../../lib/dates';
import { dateList, dateRange, longDate, monthAndYear } from '../../lib/format';
import { ClockEnd } from '../../parts/ClockEnd';
import { Confirm } from '../../parts/Confirm';
import { Field } from '../../parts/Field';
import { FormDialog } from '../../parts/FormDialog';
import { TextInput } from '../../parts/TextInput';
import { t } from '../../texts';
import { hrAddress } from '../route';
import { DayDialog } from './DayDialog';
import { isClosed, isSubmitted, type Status } from './status';
import { texts } from './texts';

interface Props {
  month: IsoMonth;
  row: Status;
}

/** A way to remove each obstacle. */
export function Remedies({ month, row }: Props): ReactNode {
  const { clockRunsSince, earlierOpenMonth } = row;
  return (
    <>
      {clockRunsSince && (
        <div className="row spread">
          <p>{texts.remedies.clock(longDate(clockRunsSince))}</p>
          <div className="clock-end">
            <ClockEnd userId={row.user_ID} />
          </div>
        </div>
      )}
      {row.openRequests > 0 && <OpenRequests month={month} row={row} />}
      {row.missingDates.length > 0 && <MissingDays month={month} row={row} />}
      {row.personnelNumberFault && <PersonnelNumber row={row} />}
      {earlierOpenMonth && (
        <a href={hrAddress('payroll', earlierOpenMonth)}>{texts.remedies.goTo(monthAndYear(earlierOpenMonth))}</a>
      )}
    </>
  );
}

function OpenRequests({ month, row }: Props): ReactNode {
  const { types } = useLists();
  const { from, to } = monthPeriod(month);
  return (useInbox().data ?? []).map((item) => {
    if (item.kind !== 'absence' || item.user_ID !== row.user_ID || item.fromDate > to || item.toDate < from)
      return null;
    const subject = `${t.day.requested(nameIn(types, item.entryType_code))}: ${dateRange(item.fromDate, item.toDate)}`;
    return (
      <div key={item.request_ID} className="row spread">
        <p>{subject}</p>
        <div className="row">
          {!isClosed(row) && (
            <Confirm
              label={texts.remedies.approveRequest}
              question={isSubmitted(row) ? `${subject}. ${texts.remedies.withdraws}` : subject}
              success={t.status.approved}
              work={() => decide('approve', item)}
            />
          )}
          <Confirm
            withReason
            label={texts.remedies.rejectRequest}
            question={subject}
            success={t.status.rejected}
            work={(reason) => decide('reject', item, reason)}
          />
        </div>
      </div>
    );
  });
}

function MissingDays({ month, row }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const { user_ID: userId, missingDates } = row;
  return (
    <div className="row spread">
      <p>{texts.remedies.missing(dateList(missingDates))}</p>
      <div className="row">
        <Button onClick={() => setOpen(true)}>{texts.remedies.enterDay}</Button>
        <Confirm
          label={texts.remedies.fill}
          question={texts.remedies.fillQuestion(row.userName)}
          success={t.month.generated(monthAndYear(month))}
          work={() => act('generateMonthlyTimeEntries', { ...yearAndMonth(month), userId })}
        />
      </div>
      {open && <DayDialog userId={userId} dates={missingDates} onClose={() => setOpen(false)} />}
    </div>
  );
}

function PersonnelNumber({ row }: { row: Status }): ReactNode {
  const [typed, setTyped] = useState<string>();
  const label = texts.remedies.personnelNumber;
  const path = `Users(ID=${inPath(row.user_ID)},IsActiveEntity=true)`;
  return (
    <div className="row spread">
      <p>{texts.remedies.personnelNumberHelp}</p>
      <Button onClick={() => setTyped(row.personnelNumber ?? '')}>{texts.remedies.setNumber}</Button>
      {typed !== undefined && (
        <FormDialog
          answersOnEnter
          label={texts.remedies.setNumber}
          success={texts.saved}
          shownAt={['personnelNumber']}
          work={() => admin.write('PATCH', path, { personnelNumber: typed.trim() || null })}
          onClose={() => setTyped(undefined)}
        >
          {(failure) => {
            const error = messageAt(failure, 'personnelNumber');
            return (
              <>
                <p>{row.userName}</p>
                <Field label={label} error={error}>
                  <TextInput label={label} value={typed} error={error} maxLength={40} onChange={setTyped} />
                </Field>
              </>
            );
          }}
        </FormDialog>
      )}
    </div>
  );
}
