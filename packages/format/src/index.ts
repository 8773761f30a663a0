export { formatInline } from './inline.js';
export type { Formatter } from './inline.js';
export type { FormatOptions } from './secrets.js';
export { formatShort } from './short.js';
