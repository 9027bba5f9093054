import type { ReactNode } from 'react';
import type { HrPageProps } from '../route';
import { PeopleList } from './PeopleList';
import { PersonPage } from './PersonPage';
import './people.css';

export default function People({ path: [userId, section] }: HrPageProps): ReactNode {
  return userId ? <PersonPage key={userId} userId={userId} section={section} /> : <PeopleList />;
}
