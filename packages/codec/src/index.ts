export { defineCodec, flatMap, map } from './codecs.js';
export { encode } from './encode.js';
