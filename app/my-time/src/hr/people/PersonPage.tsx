import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { Requests } from '../../leave/Requests';
import { Loaded } from '../../parts/Loaded';
import { Page } from '../../parts/Page';
import { SubNavigation } from '../../parts/SubNavigation';
import { hrAddress } from '../route';
import { AbsenceDialog } from './AbsenceDialog';
import { usePerson, type Person, type Summary } from './api';
import { ContractDialog } from './ContractDialog';
import { Contracts } from './Contracts';
import { CorrectionDialog } from './CorrectionDialog';
import { Corrections } from './Corrections';
import { Days } from './Days';
import { HireDialog } from './HireDialog';
import { LeavingDialog } from './LeavingDialog';
import { Overview } from './Overview';
import { texts } from './texts';
import { fullDate, hoursOfWork, stateText } from './wording';
import '../../leave/leave.css';

const SECTIONS = { overview: Overview, contracts: Contracts, absences: Absences, corrections: Corrections, days: Days };
type Section = keyof typeof SECTIONS;
const NAMES = Object.keys(SECTIONS) as Section[];

function Absences({ person }: { person: Person }): ReactNode {
  return <Requests person={{ code: person.ID, name: person.name }} />;
}

export function PersonPage({ userId, section }: { userId: string; section?: string }): ReactNode {
  const current = NAMES.find((name) => name === section) ?? 'overview';
  const Shown = SECTIONS[current];
  const links = NAMES.map((name) => ({
    href: hrAddress('people', userId, name),
    text: texts.sections[name],
    current: name === current,
  }));
  return (
    <Loaded query={usePerson(userId)}>
      {(person) => (
        <Page title={person.name} subtitle={factsOf(person.summary)} actions={<Tasks person={person} />}>
          <SubNavigation underlined label={person.name} links={links} />
          <Shown person={person} />
        </Page>
      )}
    </Loaded>
  );
}

function factsOf(summary: Summary): string {
  const { state, employedFrom, active } = summary;
  const since = state === 'employed' && employedFrom && texts.since(fullDate(employedFrom));
  return [hoursOfWork(summary), since, stateText(summary), !active && texts.deactivated].filter(Boolean).join(' · ');
}

type Task = 'recordAbsence' | 'changeHours' | 'correct' | 'leave' | 'rehire' | 'addContract';

function Tasks({ person }: { person: Person }): ReactNode {
  const [task, setTask] = useState<Task>();
  const { state } = person.summary;
  const last = person.contracts.at(-1);
  const offered: [Task, unknown][] = [
    ['recordAbsence', last],
    ['changeHours', last && state !== 'left'],
    ['correct', last],
    ['leave', last],
    ['rehire', last && (person.employedUntil ?? last.validUntil)],
    ['addContract', !last],
  ];
  const shared = { person, onClose: () => setTask(undefined) };
  return (
    <>
      {offered.map(
        ([name, isOffered]) =>
          Boolean(isOffered) && (
            <Button key={name} onClick={() => setTask(name)}>
              {texts[name]}
            </Button>
          ),
      )}
      {task === 'recordAbsence' && <AbsenceDialog {...shared} />}
      {task === 'changeHours' && <ContractDialog {...shared} />}
      {task === 'correct' && <CorrectionDialog {...shared} />}
      {task === 'leave' && <LeavingDialog {...shared} />}
      {task === 'rehire' && <ContractDialog {...shared} anew />}
      {task === 'addContract' && <HireDialog {...shared} />}
    </>
  );
}
