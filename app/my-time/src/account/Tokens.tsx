import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { refresh } from '../api/cache';
import { useMe } from '../api/me';
import { moment } from '../lib/format';
import { Confirm } from '../parts/Confirm';
import { Card } from '../parts/Page';
import { post, type Token } from './api';
import { Form, PASSWORD, type Entry } from './Form';
import { Secret } from './Secret';
import { texts } from './texts';

const NAME: Entry = { name: 'name', label: texts.tokenName, autoComplete: 'off' };

export function Tokens({ tokens }: { tokens: Token[] }): ReactNode {
  const { timeZone } = useMe();
  const [isOpen, setOpen] = useState(false);
  const [made, setMade] = useState<{ ID: string; token: string }>();
  const make = async (values: object): Promise<void> => {
    setMade(await post('account/tokens', values));
    await refresh();
    setOpen(false);
  };
  return (
    <Card title={texts.tokens} actions={!isOpen && <Button onClick={() => setOpen(true)}>{texts.newToken}</Button>}>
      <p className="muted">{texts.tokenHelp}</p>
      {isOpen && (
        <Form label={texts.makeToken} entries={[NAME, PASSWORD]} work={make} onCancel={() => setOpen(false)} />
      )}
      <ul className="stack">
        {tokens.map(({ ID, name, createdAt, lastUsedAt }) => (
          <li key={ID} className="row spread">
            <div>
              <strong>{name}</strong>
              <p className="muted small">
                {texts.made(moment(createdAt, timeZone))},{' '}
                {lastUsedAt ? texts.used(moment(lastUsedAt, timeZone)) : texts.unused}
              </p>
            </div>
            <Confirm
              label={texts.revoke}
              question={texts.revokeQuestion(name)}
              success={texts.revoked}
              work={async () => ({ result: await post('account/tokens/revoke', { ID }), warnings: [] })}
            />
            {made?.ID === ID && (
              <div className="stack own-line">
                <p role="status">{texts.tokenOnce}</p>
                <Secret label={texts.token} text={made.token} />
              </div>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
