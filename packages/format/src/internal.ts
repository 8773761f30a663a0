export type { DecoderError, WrittenMark } from './decoder-error.js';
export { decoderErrorOf } from './decoder-error.js';
export { echo } from './echo.js';
export { expectationOf, layout } from './path.js';
export { oneLine } from './repr.js';
export { isSecretKey, isSecretText, partsOf, quotes } from './secrets.js';
export { joinIssues, shortLine } from './short.js';
export { constantText, plural, primitiveText, printable, quote } from './text.js';
