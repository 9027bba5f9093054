import { useState } from 'react';
import { useMe } from '../api/me';
import type { Day } from '../api/types';
import { draftOf, type Draft } from './draft';
import { keepDraft, keeperOf, keptDraft } from './kept-drafts';
import { useUnsaved } from './use-unsaved';

interface DraftState {
  draft: Draft;
  dirty: boolean;
  /** Undefined goes back to what is stored. */
  setDraft: (draft: Draft | undefined) => void;
}

/** What is typed into a day, or else what is stored. */
export function useDraft({ date, entry }: Day, userId?: string): DraftState {
  const ID = keeperOf(useMe().ID, userId);
  const [typed, setTyped] = useState(() => keptDraft(ID, date));
  const stored = draftOf(entry);
  const setDraft = (draft: Draft | undefined): void => {
    const changed = JSON.stringify(draft) === JSON.stringify(stored) ? undefined : draft;
    keepDraft(ID, date, changed);
    setTyped(changed);
  };
  const dirty = typed !== undefined;
  useUnsaved(dirty);
  return { draft: typed ?? stored, dirty, setDraft };
}
