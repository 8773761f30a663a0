export { once } from './source.js';
