import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { queryClient } from '../api/cache';
import { t } from '../texts';
import { reportIn, type ImportAnswer, type ImportReport } from './answer';
import { AS_IN_FILE, FOR_NEW_FILE, queryOf, type Choices } from './choices';
import { address, upload } from './transfer';

interface Run {
  file: File;
  choices: Choices;
  dryRun: boolean;
}

interface Importing {
  run: UseMutationResult<ImportAnswer | undefined, Error, Run>;
  choices: Choices;
  /** The last one for this file. It stays while the next is on its way, so that its controls keep the focus. */
  report?: ImportReport;
  /** The share of the file that has been sent. */
  sent: number;
  open: (file: File) => void;
  choose: (changes: Partial<Choices>) => void;
}

/** The arrow keys pass through each choice of a list, and each would send the file. */
const PAUSE_MS = 300;

export function useImport(): Importing {
  const [choices, setChoices] = useState(AS_IN_FILE);
  const [report, setReport] = useState<ImportReport>();
  const [sent, setSent] = useState(0);
  const latest = useRef<Run>(undefined);
  const run = useMutation({
    async mutationFn(given: Run) {
      const { file, dryRun } = given;
      const isRepeated = dryRun && latest.current?.file === file;
      latest.current = given;
      setSent(0);
      if (isRepeated) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      if (latest.current !== given) return undefined;
      // A file that has been saved anew since it was chosen can no longer be read.
      const bytes = await file.arrayBuffer().catch(() => Promise.reject(new Error(t.files.unreadable)));
      const url = address('import', { ...queryOf(given.choices), dryRun });
      return (await (await upload(url, new Blob([bytes]), setSent)).json()) as ImportAnswer;
    },
    onSettled(answer, error, given) {
      if (latest.current === given) setReport((before) => answer ?? reportIn(error) ?? before);
    },
    onSuccess(_, { dryRun }) {
      if (dryRun) return;
      // The next file may be somebody else's, or write its dates the other way round.
      setChoices(AS_IN_FILE);
      // The lists too, because projects may have been created.
      void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'session' });
    },
  });
  const preview = (file: File | undefined, changes: Partial<Choices>): void => {
    const changed = { ...choices, ...changes };
    setChoices(changed);
    if (file) run.mutate({ file, choices: changed, dryRun: true });
  };
  return {
    run,
    choices,
    report,
    sent,
    open(file) {
      setReport(undefined);
      preview(file, FOR_NEW_FILE);
    },
    choose: (changes) => preview(run.variables?.file, changes),
  };
}
