import { isPlainObject, type Decoder } from '@decant/core';
import type { Run } from '@decant/core/internal';
import { prepared, type Dialect, type ReaderOf } from '../text/dialect.js';
import { cached, createReaderOf } from '../text/reader.js';
import { isNoFile } from './controls.js';
import { isForm, nestingRun } from './entries.js';
import { listReader } from './lists.js';
import { formSlotOf, type Normalize } from './slots.js';

/** What becomes of the line ends in a form's text. A browser sends a textarea's as CRLF. */
export type Newlines = 'keep' | 'lf';

/** Makes the function that gives, for each decoder, the one that reads it from forms. */
function createReading(newlines: Newlines): ReaderOf {
  const normalize: Normalize = (raw) => {
    if (typeof raw !== 'string') return isNoFile(raw) ? '' : raw;
    return newlines === 'lf' ? raw.replaceAll('\r\n', '\n') : raw;
  };
  const slotOf: Dialect['slotOf'] = (decoder, isOptional) =>
    formSlotOf(decoder, isOptional, normalize);
  const readerOf = createReaderOf({ slotOf, list: listReader });
  const around: ReaderOf = cached((inner) => {
    const [nest, slot] = [nestingRun(inner, normalize), slotOf(inner, false)];
    // A form as a whole is there even if all its inputs are empty.
    const prepare: Run = (input, context) =>
      isForm(input) || isPlainObject(input) ? nest(input, context) : slot(input);
    return prepared(readerOf(inner), prepare, { kind: 'fromText', inner, '~around': around });
  });
  return around;
}

const readings: Partial<Record<Newlines, ReaderOf>> = {};

/** The decoder that reads what `decoder` accepts from a form, a router's object or a single text. */
export function formReaderOf(decoder: Decoder<unknown>, newlines: Newlines): Decoder<unknown> {
  return (readings[newlines] ??= createReading(newlines))(decoder);
}
