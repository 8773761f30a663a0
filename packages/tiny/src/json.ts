import { quotingMark } from '@decant/result/internal';
import { codecOf, pairOf, writerOf } from './bridge.js';
import { failure } from './errors.js';
import type { Child, DecoderResult } from './types.js';

/** `JSON.parse` and `JSON.stringify` with a codec. */
export const codecJson: {
  /**
   * Parses and decodes. Text that is not JSON gives a `custom` error.
   *
   * @example
   * JSON.parse(array(number), '[1]'); // { tag: 'Valid', value: [1] }
   */
  parse<Decoded>(codec: Child<Decoded, unknown>, jsonString: string): DecoderResult<Decoded>;
  /**
   * Encodes and writes as the platform does, but gives `'null'` where that gives `undefined`.
   *
   * @example
   * JSON.stringify(array(number), [1]); // '[1]'
   */
  stringify<Decoded, Encoded>(
    codec: Child<Decoded, Encoded>,
    value: NoInfer<Decoded>,
    space?: number | string,
  ): string;
} = {
  parse<Decoded>(codec: Child<Decoded, unknown>, jsonString: string): DecoderResult<Decoded> {
    let input: unknown;
    try {
      input = JSON.parse(jsonString);
    } catch (thrown) {
      // The platform's message quotes the text.
      const message = String(thrown);
      const mark = {
        ...quotingMark(message, jsonString, true),
        redacted: 'SyntaxError: Invalid JSON',
      };
      return failure({ tag: 'custom', message, path: [] }, mark);
    }
    if (codec.decoder) return codec.decoder(input);
    const { reader } = pairOf(codec, 'The first argument of JSON.parse()');
    return codecOf<Decoded, unknown>(reader).decoder(input);
  },

  stringify(codec, value, space) {
    const { writer } = pairOf(codec, 'The first argument of JSON.stringify()');
    // Inside a writer, a value that is too deep for `JSON.stringify` gives an issue, not a `RangeError`.
    const write = writerOf((wire) => JSON.stringify(wire, null, space) ?? 'null');
    return write.verify(writer.verify(value)) as string;
  },
};
