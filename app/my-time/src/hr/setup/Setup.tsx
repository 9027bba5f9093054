import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { InvitePeople } from '../../account/InvitePeople';
import { useMe } from '../../api/me';
import { Loaded } from '../../parts/Loaded';
import { Card, Page } from '../../parts/Page';
import { go } from '../../shell/route';
import { hrAddress, type HrPageProps } from '../route';
import { StaffList } from '../staff-import/StaffList';
import { loadAnswers } from './answers';
import { CompanyForm } from './CompanyForm';
import { useIsEmptyCompany } from './empty-company';
import './setup.css';
import { texts } from './texts';

const STEPS = ['company', 'people', 'done'] as const;
type Step = (typeof STEPS)[number];

const goTo = (step: Step): void => go(hrAddress('setup', step));

export default function Setup({ path }: HrPageProps): ReactNode {
  const step = STEPS.find((each) => each === path[0]) ?? 'company';
  return (
    <Page title={texts.title} subtitle={texts.subtitle}>
      <ol className="setup-steps" aria-label={texts.stepsLabel}>
        {STEPS.map((each, index) => (
          <li key={each} aria-current={each === step && 'step'}>
            {index < STEPS.indexOf(step) ? (
              <a href={hrAddress('setup', each)}>{texts.steps[each]}</a>
            ) : (
              texts.steps[each]
            )}
          </li>
        ))}
      </ol>
      {step === 'company' && <Company />}
      {step === 'people' && (
        <>
          <StaffList onStep={(isSaved) => isSaved && goTo('done')} />
          <a href={hrAddress('people')}>{texts.byHand}</a>
        </>
      )}
      {step === 'done' && (
        <>
          <Card title={texts.ready} actions={<a href={hrAddress('people')}>{texts.toPeople}</a>}>
            <p>{texts.readyHelp}</p>
          </Card>
          <InvitePeople />
        </>
      )}
    </Page>
  );
}

function Company(): ReactNode {
  const { today } = useMe();
  // Not kept: the form starts from what is stored now.
  const query = useQuery({ queryKey: ['setup'], queryFn: () => loadAnswers(today), gcTime: 0 });
  if (useIsEmptyCompany().data === false) {
    return (
      <Card title={texts.steps.company} actions={<a href={hrAddress('company')}>{texts.toCompany}</a>}>
        <p>{texts.isSetUp}</p>
      </Card>
    );
  }
  return <Loaded query={query}>{(loaded) => <CompanyForm {...loaded} onSaved={() => goTo('people')} />}</Loaded>;
}
