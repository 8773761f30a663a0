export { echo } from './echo.js';
export { isHidden, isSecretKey, messageOf } from './secrets.js';
export { joinIssues, shortLine } from './short.js';
export { clip, MAX_MESSAGE, plural, primitiveText, printable, quote } from './text.js';
