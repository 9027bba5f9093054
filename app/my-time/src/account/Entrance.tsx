import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import { ApiError } from '../api/http';
import { signOut } from '../api/session';
import { session } from '../api/session-state';
import logo from '../logo.svg';
import { ErrorStrip } from '../parts/ErrorStrip';
import { Loading } from '../parts/Loaded';
import { useRoute } from '../shell/route';
import { chooseLanguage, language, t } from '../texts';
import { post } from './api';
import { Enrol } from './Enrol';
import { CODE, Form, LOGIN, NEW_PASSWORD, PASSWORD } from './Form';
import { texts } from './texts';

type Values = Record<string, string>;

/** All that comes before the app: a link's password, signing in, and a second factor that is due. */
export default function Entrance(): ReactNode {
  const { screen, argument } = useRoute();
  const other = language === 'de' ? { code: 'en', name: 'English' } : { code: 'de', name: 'Deutsch' };
  return (
    <main className="sign-in entrance">
      <div className="card stack">
        <div className="row spread">
          <img src={logo} alt="" width="56" height="56" />
          <button className="quiet" lang={other.code} onClick={() => chooseLanguage(other.code)}>
            {other.name}
          </button>
        </div>
        {screen === 'welcome' ? (
          <Welcome key={argument} link={argument} />
        ) : session.get()?.user ? (
          <FactorDue />
        ) : (
          <PasswordSignIn />
        )}
      </div>
    </main>
  );
}

function Title({ children }: { children: string }): ReactNode {
  useEffect(() => {
    document.title = `${children} · Tagwerk`;
  }, [children]);
  return <h1>{children}</h1>;
}

/** Loads the page that was asked for. False if a code is needed first. */
async function signIn(values: Values): Promise<boolean> {
  try {
    await post('login', values);
  } catch (error) {
    if (error instanceof ApiError && error.fault.code === 'CODE_NEEDED') return false;
    throw error;
  }
  window.location.reload();
  return true;
}

function PasswordSignIn(): ReactNode {
  const [hasForgotten, setForgotten] = useState(false);
  const [awaitingCode, setAwaitingCode] = useState<Values>();
  if (hasForgotten) return <Forgotten onBack={() => setForgotten(false)} />;
  if (awaitingCode) return <AskCode values={awaitingCode} />;
  return (
    <>
      <Title>{t.shell.welcome}</Title>
      <Form
        label={texts.signIn}
        entries={[LOGIN, PASSWORD]}
        work={async (values) => (await signIn(values)) || setAwaitingCode(values)}
      />
      <button className="quiet" onClick={() => setForgotten(true)}>
        {texts.forgotten}
      </button>
    </>
  );
}

function AskCode({ values }: { values: Values }): ReactNode {
  return (
    <>
      <Title>{texts.secondFactor}</Title>
      <Form
        label={texts.signIn}
        entries={[CODE]}
        work={(code) => signIn({ ...values, ...code })}
        onCancel={() => window.location.reload()}
      />
    </>
  );
}

function Forgotten({ onBack }: { onBack: () => void }): ReactNode {
  const [isSent, setSent] = useState(false);
  const canMail = session.get()?.canMail;
  return (
    <>
      <Title>{texts.forgotten}</Title>
      {canMail && !isSent ? (
        <Form
          label={texts.sendLink}
          entries={[LOGIN]}
          work={(values) => post('forgotten', values).then(() => setSent(true))}
        />
      ) : (
        <p role="status">{canMail ? texts.linkSent : texts.askAdmin}</p>
      )}
      <button className="quiet" onClick={onBack}>
        {texts.toSignIn}
      </button>
    </>
  );
}

function Welcome({ link }: { link: string }): ReactNode {
  const [awaitingCode, setAwaitingCode] = useState<Values>();
  const owner = useQuery({
    queryKey: ['link', link],
    queryFn: () => post<{ login: string }>('link', { link }),
    staleTime: Infinity,
  });
  const save = async ({ login = '', newPassword = '' }: Values): Promise<void> => {
    await post('password', { link, newPassword });
    window.history.replaceState(null, '', '/');
    // Whoever was signed in here is no longer, and a refusal below must not load the page again.
    session.set({ mode: 'accounts', user: null });
    const values = { login, password: newPassword };
    if (!(await signIn(values))) setAwaitingCode(values);
  };
  if (awaitingCode) return <AskCode values={awaitingCode} />;
  return (
    <>
      <Title>{texts.choosePassword}</Title>
      {owner.isPending && <Loading />}
      {owner.data && (
        <Form
          label={texts.saveAndSignIn}
          entries={[{ ...LOGIN, value: owner.data.login, readOnly: true }, NEW_PASSWORD]}
          work={save}
        />
      )}
      <ErrorStrip error={owner.error} />
      {owner.error && <a href="/">{texts.toSignIn}</a>}
    </>
  );
}

function FactorDue(): ReactNode {
  const leave = useMutation({ mutationFn: signOut });
  return (
    <>
      <Title>{texts.secondFactor}</Title>
      <p>{texts.factorDue}</p>
      <Enrol onDone={() => window.location.reload()} />
      <ErrorStrip error={leave.error} />
      <button className="quiet" onClick={() => leave.mutate()}>
        {t.shell.signOut}
      </button>
    </>
  );
}
