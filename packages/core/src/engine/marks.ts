import { customMark, type OwnMark } from '@decant/result/internal';
import { assertArgument } from './arguments.js';

/** The mark of a value of the wrong type. */
export function typeMark(expected: string, message: string = `Must be ${expected}`): OwnMark {
  return { problem: { code: 'type', message, expected } };
}

/** The mark of a value that is not in the named form. */
export function formatMark(
  format: string,
  message: string,
  details?: { expected: string | number },
): OwnMark {
  return { problem: { code: 'format', message, format, ...details } };
}

/** The mark of the message in a definition. */
export function messageMark(message: string): OwnMark {
  return customMark(assertArgument(message, 'string', 'The message'));
}
