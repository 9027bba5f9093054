import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { post } from './api';
import { CODE, Form, PASSWORD } from './Form';
import { CopyButton, Secret } from './Secret';
import { texts } from './texts';

export interface Codes {
  recoveryCodes: string[];
}

interface Enrolment {
  secret: string;
  image: string;
}

/** Sets up a second factor: the password, the authenticator's first code, the recovery codes. */
export function Enrol({ onDone, onCancel }: { onDone: () => void; onCancel?: () => void }): ReactNode {
  const [enrolment, setEnrolment] = useState<Enrolment>();
  const [codes, setCodes] = useState<Codes>();
  if (codes) return <RecoveryCodes {...codes} onDone={onDone} />;
  if (!enrolment) {
    const begin = (values: object): Promise<void> =>
      post<Enrolment>('account/second-factor', values).then(setEnrolment);
    return <Form label={texts.setUp} entries={[PASSWORD]} work={begin} onCancel={onCancel} />;
  }
  const confirm = (values: object): Promise<void> =>
    post<Codes>('account/second-factor/confirm', values).then(setCodes);
  return (
    <div className="stack">
      <p>{texts.scan}</p>
      <img src={enrolment.image} alt={texts.qrCode} width="200" height="200" />
      <Secret label={texts.key} text={enrolment.secret} />
      <Form label={texts.turnOn} entries={[{ ...CODE, help: undefined }]} work={confirm} onCancel={onCancel} />
    </div>
  );
}

export function RecoveryCodes({ recoveryCodes, onDone }: Codes & { onDone: () => void }): ReactNode {
  return (
    <div className="stack">
      <p role="status">{texts.keepCodes}</p>
      <ul className="recovery-codes" aria-label={texts.recoveryCodes}>
        {recoveryCodes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <div className="row">
        <CopyButton text={recoveryCodes.join('\n')} />
        <Button design="Emphasized" onClick={onDone}>
          {texts.kept}
        </Button>
      </div>
    </div>
  );
}
