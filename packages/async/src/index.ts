export { checkAsync } from './check.js';
export { decodeAsync, verifyAsync } from './decode.js';
export { refineAsync, transformAsync } from './steps.js';
