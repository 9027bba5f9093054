import { useMutation } from '@tanstack/react-query';
import { Button } from '@ui5/webcomponents-react/Button';
import { Popover } from '@ui5/webcomponents-react/Popover';
import type { ReactNode } from 'react';
import { signOut } from '../api/session';
import { hasAccounts, session } from '../api/session-state';
import { DataDownload } from '../import-export/DataDownload';
import { useStore } from '../lib/store';
import { saveMailLanguage } from '../notifications/mail-language';
import { punches } from '../offline/punches';
import { ErrorStrip } from '../parts/ErrorStrip';
import { Field } from '../parts/Field';
import { Picker } from '../parts/Picker';
import { chooseLanguage, language, t } from '../texts';
import { appearance, APPEARANCES, chooseAppearance, type Appearance } from './appearance';
import { LoginList } from './SignIn';

interface Props {
  opener: string;
  name: string;
  links: ReactNode;
  /** An admin need not be among the company's people. */
  hasProfile?: boolean;
  onClose: () => void;
}

const LANGUAGES = [
  { code: 'en', name: 'English' },
  { code: 'de', name: 'Deutsch' },
];

export function UserMenu({ opener, name, links, hasProfile, onClose }: Props): ReactNode {
  const { user, logins = [] } = session.get() ?? {};
  const others = logins.filter(({ id }) => id !== user);
  const leave = useMutation({ mutationFn: signOut });
  const unsent = useStore(punches).length;
  const switching = useMutation({ mutationFn: saveMailLanguage, onSuccess: (_, code) => chooseLanguage(code) });
  const looks = APPEARANCES.map((code) => ({ code, name: t.shell.appearances[code] }));
  return (
    <Popover open opener={opener} placement="Bottom" horizontalAlign="End" accessibleName={name} onClose={onClose}>
      <div className="stack user-menu">
        <div>
          <strong>{name}</strong>
          <p className="muted">{user}</p>
        </div>
        <div className="row">{links}</div>
        {hasAccounts() && (
          <a href="#/account" onClick={onClose}>
            {t.shell.security}
          </a>
        )}
        <div className="fields">
          <Field label={t.shell.language}>
            <Picker
              label={t.shell.language}
              choices={LANGUAGES}
              value={switching.variables ?? language}
              onChange={(code) => switching.mutate(code)}
            />
          </Field>
          <Field label={t.shell.appearance}>
            <Picker
              label={t.shell.appearance}
              choices={looks}
              value={useStore(appearance)}
              onChange={(code) => chooseAppearance(code as Appearance)}
            />
          </Field>
        </div>
        {hasProfile && <DataDownload label={t.shell.myData} />}
        {others.length > 0 && (
          <Field label={t.shell.switchPerson}>
            <LoginList logins={others} />
          </Field>
        )}
        <ErrorStrip error={leave.error} />
        {unsent > 0 && <p className="critical">{t.offline.lostAtSignOut(unsent)}</p>}
        <Button design={unsent > 0 ? 'Negative' : 'Default'} onClick={() => leave.mutate()}>
          {unsent > 0 ? t.offline.signOutAnyway : t.shell.signOut}
        </Button>
      </div>
    </Popover>
  );
}
