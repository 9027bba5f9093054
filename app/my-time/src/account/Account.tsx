import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { refresh } from '../api/cache';
import { useMe } from '../api/me';
import { moment } from '../lib/format';
import { Loaded } from '../parts/Loaded';
import { announce } from '../parts/Notices';
import { Card, Page } from '../parts/Page';
import { post, useOwnAccount, type OwnAccount } from './api';
import { Enrol, RecoveryCodes, type Codes } from './Enrol';
import { CODE, Form, LOGIN, NEW_PASSWORD, PASSWORD } from './Form';
import { texts } from './texts';
import { Tokens } from './Tokens';

/** One's own password, second factor and tokens. */
export default function Account(): ReactNode {
  return (
    <Page title={texts.title} subtitle={useMe().ID}>
      <Loaded query={useOwnAccount()}>
        {(account) => (
          <>
            <div className="columns">
              <Password {...account} />
              <SecondFactor {...account} />
            </div>
            <Tokens tokens={account.tokens} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Password({ passwordSetAt }: OwnAccount): ReactNode {
  const { ID, timeZone } = useMe();
  const [isOpen, setOpen] = useState(false);
  const change = async (values: object): Promise<void> => {
    await post('account/password', values);
    await refresh();
    setOpen(false);
    announce(texts.passwordChanged);
  };
  const entries = [
    { ...LOGIN, value: ID, readOnly: true },
    { ...PASSWORD, label: texts.presentPassword },
    NEW_PASSWORD,
  ];
  return (
    <Card title={texts.password}>
      <p>{texts.setAt(moment(passwordSetAt, timeZone))}</p>
      {isOpen ? (
        <Form label={texts.changePassword} entries={entries} work={change} onCancel={() => setOpen(false)} />
      ) : (
        <div className="row">
          <Button onClick={() => setOpen(true)}>{texts.changePassword}</Button>
        </div>
      )}
    </Card>
  );
}

function SecondFactor({ secondFactorSince, recoveryCodes }: OwnAccount): ReactNode {
  const { timeZone } = useMe();
  const [step, setStep] = useState<'enrol' | 'renew' | 'remove' | Codes>();
  const close = (): void => void refresh().then(() => setStep(undefined));
  const renew = (values: object): Promise<void> => post<Codes>('account/recovery-codes', values).then(setStep);
  const remove = (values: object): Promise<void> => post('account/second-factor/remove', values).then(close);
  return (
    <Card title={texts.secondFactor}>
      <p>{secondFactorSince ? texts.factorOn(moment(secondFactorSince, timeZone), recoveryCodes) : texts.factorHelp}</p>
      {step === 'enrol' && <Enrol onDone={close} onCancel={close} />}
      {step === 'renew' && <Form label={texts.renewCodes} entries={[PASSWORD, CODE]} work={renew} onCancel={close} />}
      {step === 'remove' && (
        <Form label={texts.removeFactor} entries={[PASSWORD, CODE]} work={remove} onCancel={close} />
      )}
      {typeof step === 'object' && <RecoveryCodes {...step} onDone={close} />}
      {!step && (
        <div className="row">
          {!secondFactorSince && <Button onClick={() => setStep('enrol')}>{texts.setUp}</Button>}
          {secondFactorSince && <Button onClick={() => setStep('renew')}>{texts.renewCodes}</Button>}
          {secondFactorSince && <Button onClick={() => setStep('remove')}>{texts.removeFactor}</Button>}
        </div>
      )}
    </Card>
  );
}
