import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { admin } from '../../api/admin';
import { messageAt } from '../../api/http';
import { nameIn } from '../../api/lists';
import { useMe } from '../../api/me';
import type { Written } from '../../api/odata';
import { isDate } from '../../lib/dates';
import { Confirm } from '../../parts/Confirm';
import { DateField } from '../../parts/DateField';
import { FormDialog } from '../../parts/FormDialog';
import { Card } from '../../parts/Page';
import { go } from '../../shell/route';
import { hrAddress } from '../route';
import { personPath, useColleagues, useRegions, type Person } from './api';
import { contractNear } from './contract';
import { RegionDialog, type DialogProps } from './ContractDialog';
import { ChoiceField, TextField, Tick, useForm } from './fields';
import { texts } from './texts';
import { fullDate } from './wording';

export function PersonalData({ person }: { person: Person }): ReactNode {
  const [open, setOpen] = useState<'data' | 'region' | 'login'>();
  const contract = contractNear(person.contracts, useMe().today);
  const regions = useRegions();
  const rows = [
    [texts.login, person.ID],
    [texts.otherEmail, person.email],
    [texts.personnelNumber, person.personnelNumber],
    [texts.dateOfBirth, person.dateOfBirth && fullDate(person.dateOfBirth)],
    [texts.approver, person.approver?.name ?? texts.noApprover],
    [texts.deputy, person.deputy?.name],
    [texts.region, contract && nameIn(regions, contract.region_code)],
  ];
  const shared = { person, onClose: () => setOpen(undefined) };
  return (
    <Card title={texts.personalData} actions={<Button onClick={() => setOpen('data')}>{texts.edit}</Button>}>
      <dl className="person-facts">
        {rows.map(
          ([label, value]) =>
            value && (
              <div key={label}>
                <dt className="muted">{label}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      <div className="row">
        {contract && (
          <Button design="Transparent" onClick={() => setOpen('region')}>
            {texts.changeRegion}
          </Button>
        )}
        <Button design="Transparent" onClick={() => setOpen('login')}>
          {texts.changeLogin}
        </Button>
        <Confirm
          label={texts.deletePerson}
          question={texts.deletePersonQuestion(person.name)}
          success={texts.deleted}
          button={{ design: 'Transparent' }}
          work={() => admin.write('DELETE', personPath(person.ID)).then((done) => (go(hrAddress('people')), done))}
        />
      </div>
      {open === 'data' && <DataDialog {...shared} />}
      {open === 'region' && <RegionDialog {...shared} />}
      {open === 'login' && <LoginDialog {...shared} />}
    </Card>
  );
}

const TEXTS = ['name', 'personnelNumber', 'email', 'dateOfBirth', 'approver_ID', 'deputy_ID'] as const;

function DataDialog({ person, onClose }: DialogProps): ReactNode {
  const [initial] = useState(
    () => Object.fromEntries(TEXTS.map((name) => [name, person[name] ?? ''])) as Record<(typeof TEXTS)[number], string>,
  );
  const [form, set] = useForm(initial);
  const [active, setActive] = useState<boolean>();
  const colleagues = useColleagues(person.ID);
  // Only what was changed here, so that a colleague's change to another field stays.
  const changed = TEXTS.filter((name) => form[name] !== initial[name]).map(
    (name) => [name, form[name].trim() || null] as const,
  );
  return (
    <FormDialog
      label={texts.saveData}
      success={texts.saved}
      shownAt={['name', 'email', 'dateOfBirth']}
      unreadable={Boolean(form.dateOfBirth) && !isDate(form.dateOfBirth)}
      work={() => admin.write('PATCH', personPath(person.ID), { ...Object.fromEntries(changed), active })}
      onClose={onClose}
    >
      {(error) => (
        <div className="fields">
          <TextField
            className="whole"
            label={texts.name}
            maxLength={255}
            value={form.name}
            error={messageAt(error, 'name')}
            onChange={set('name')}
          />
          <TextField
            label={texts.personnelNumber}
            maxLength={40}
            value={form.personnelNumber}
            onChange={set('personnelNumber')}
          />
          <DateField
            label={texts.dateOfBirth}
            value={form.dateOfBirth}
            error={messageAt(error, 'dateOfBirth')}
            onChange={set('dateOfBirth')}
          />
          <TextField
            className="whole"
            label={texts.otherEmail}
            placeholder={texts.otherEmailHelp}
            maxLength={255}
            value={form.email}
            error={messageAt(error, 'email')}
            onChange={set('email')}
          />
          <ChoiceField
            label={texts.approver}
            choices={colleagues}
            none={texts.noApprover}
            value={form.approver_ID}
            onChange={set('approver_ID')}
          />
          <ChoiceField
            label={texts.deputy}
            choices={colleagues}
            none={texts.noDeputy}
            value={form.deputy_ID}
            onChange={set('deputy_ID')}
          />
          <div className="whole">
            <Tick label={texts.maySignIn} checked={active ?? person.active} onChange={setActive} />
          </div>
        </div>
      )}
    </FormDialog>
  );
}

function LoginDialog({ person, onClose }: DialogProps): ReactNode {
  const [typed, setTyped] = useState(person.ID);
  const newId = typed.trim();
  const move = async (): Promise<Written<unknown>> => {
    const done = await admin.act('changeLogin', { userId: person.ID, newId });
    window.location.replace(hrAddress('people', newId));
    return done;
  };
  return (
    <FormDialog
      answersOnEnter
      label={texts.changeLogin}
      success={texts.saved}
      shownAt={['newId']}
      work={move}
      onClose={onClose}
    >
      {(error) => (
        <>
          <p>{texts.changeLoginHelp}</p>
          <TextField
            label={texts.login}
            maxLength={255}
            value={typed}
            error={messageAt(error, 'newId')}
            onChange={setTyped}
          />
        </>
      )}
    </FormDialog>
  );
}
