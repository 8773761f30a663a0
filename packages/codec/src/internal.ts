export { inverseOf } from './inverse.js';
