import { useState, type ReactNode } from 'react';
import { InvitePeople } from '../../account/InvitePeople';
import { Page } from '../../parts/Page';
import { hrAddress } from '../route';
import { StaffList } from './StaffList';
import { texts } from './texts';

export default function StaffImport(): ReactNode {
  const [isSaved, setSaved] = useState(false);
  return (
    <Page title={texts.title} actions={<a href={hrAddress('people')}>{texts.toPeople}</a>}>
      <StaffList onStep={setSaved} />
      {isSaved && <InvitePeople />}
    </Page>
  );
}
