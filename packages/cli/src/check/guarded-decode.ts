import { decodeAsync } from '@decant/async';
import { unknown, type Decoder } from '@decant/core';
import { reasonOf, withoutMessage } from '../errors.js';
import type { Decode } from '../input/readers.js';
import { REDACTED, redactedIssues } from './secrets.js';

/** Runs a user's decoder. If it throws on an input that has a hidden part, the message is dropped. */
export function guardedDecode(decoder: Decoder<unknown>, sensitive: boolean): Decode {
  return async (prepared, input) => {
    try {
      return await decodeAsync(prepared, input);
    } catch (thrown) {
      // `transform` makes an issue of an exception, and the library then decides whether to hide
      // it. `decoder` does not run again: it is here only for the secrets that it declares.
      const rethrowing = unknown.transform((): unknown => {
        throw new Error(reasonOf(thrown));
      });
      const { error } = await decodeAsync(rethrowing.pipe(decoder), input);
      const [issue] = error ? redactedIssues(error, sensitive) : [];
      if (issue && issue.message !== REDACTED) throw thrown;
      throw new Error(`The decoder threw ${withoutMessage(thrown)}`, { cause: thrown });
    }
  };
}
