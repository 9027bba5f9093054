import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { whileOnline } from '../offline/last-known';
import { announce } from '../parts/Notices';
import { refresh } from './cache';
import type { Written } from './odata';

/** A write. It is pending until the screen shows its outcome, and then announces that and its warnings. */
export function useChange<Input = void, Result = unknown>(
  work: (input: Input) => Promise<Written<Result>>,
  success?: (result: Result, input: Input) => string,
): UseMutationResult<Written<Result>, Error, Input> {
  return useMutation({
    mutationFn: work,
    async onSuccess({ result, warnings }, input) {
      // Without a network, that can take a minute, during which the clock would take no punch.
      await whileOnline(refresh());
      announce(success?.(result, input), warnings);
    },
    // A refusal often means that the screen is out of date, and a lost answer may hide a write that happened.
    onError: () => void refresh(),
  });
}
