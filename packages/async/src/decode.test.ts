import { decodeAsync, refineAsync } from '@decant/async';
import { string } from '@decant/core';
import { expect, it } from 'vitest';

/** A signal as React Native has it: without `throwIfAborted` and `reason`. */
const oldSignal = (aborted: boolean) => Object.assign(new EventTarget(), { aborted });

it('works with a signal that has only `aborted` and its event', async () => {
  expect(await decodeAsync(string, 'a', { signal: oldSignal(false) })).toEqual({
    ok: true,
    value: 'a',
  });
  await expect(decodeAsync(string, 'a', { signal: oldSignal(true) })).rejects.toMatchObject({
    name: 'AbortError',
  });

  const signal = oldSignal(false);
  const endless = refineAsync(string, () => new Promise(() => {}), 'No');
  const decoding = decodeAsync(endless, 'a', { signal });
  signal.dispatchEvent(new Event('abort'));
  await expect(decoding).rejects.toMatchObject({ name: 'AbortError' });
});
