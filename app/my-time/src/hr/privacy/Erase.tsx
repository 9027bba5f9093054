import { Button } from '@ui5/webcomponents-react/Button';
import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import { useState, type ReactNode } from 'react';
import { admin } from '../../api/admin';
import type { Written } from '../../api/service';
import { FormDialog } from '../../parts/FormDialog';
import { hrAddress } from '../route';
import type { Leaver } from './leavers';
import { texts } from './texts';

export function Erase({ leaver }: { leaver: Leaver }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button design="Negative" accessibleName={`${texts.erase}: ${leaver.userName}`} onClick={() => setOpen(true)}>
        {texts.erase}
      </Button>
      {open && <Question leaver={leaver} onClose={() => setOpen(false)} />}
    </>
  );
}

function Question({ leaver, onClose }: { leaver: Leaver; onClose: () => void }): ReactNode {
  const [isConfirmed, setConfirmed] = useState(false);
  async function erase(): Promise<Written<unknown>> {
    if (!isConfirmed) throw new Error(texts.unconfirmed);
    const written = await admin.act('erasePerson', { userId: leaver.user_ID });
    // The person's own page is gone with them.
    location.replace(hrAddress('privacy'));
    return written;
  }
  return (
    <FormDialog label={texts.erase} success={texts.erased} shownAt={[]} work={erase} onClose={onClose}>
      {() => (
        <>
          <p>{texts.question(leaver.userName)}</p>
          <CheckBox
            text={texts.confirm}
            checked={isConfirmed}
            onChange={({ target }) => setConfirmed(target.checked)}
          />
        </>
      )}
    </FormDialog>
  );
}
