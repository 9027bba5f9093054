import { useState } from 'react';
import { useMe } from '../api/me';
import type { Day } from '../api/types';
import { recall, remember } from '../lib/storage';
import { draftOf, type Draft } from './draft';

interface DraftState {
  draft: Draft;
  dirty: boolean;
  /** Undefined goes back to what is stored. */
  setDraft: (draft: Draft | undefined) => void;
}

/** What is typed into a day. The tab keeps it over a change of screen, a reload or a new sign-in. */
export function useDraft({ date, entry }: Day): DraftState {
  const key = `draft.${useMe().ID}.${date}`;
  const [typed, setTyped] = useState(() => recall<Draft>(key, 'sessionStorage'));
  const stored = draftOf(entry);
  const setDraft = (draft: Draft | undefined): void => {
    const changed = JSON.stringify(draft) === JSON.stringify(stored) ? undefined : draft;
    remember(key, changed, 'sessionStorage');
    setTyped(changed);
  };
  return { draft: typed ?? stored, dirty: typed !== undefined, setDraft };
}
