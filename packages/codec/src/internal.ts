export type { Encodable, MaybeReadonly } from './encodable.js';
export { inverseOf } from './inverse.js';
