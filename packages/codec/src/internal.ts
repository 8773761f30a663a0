export { inverseOf } from './inverse.js';

export type { Encodable, MaybeReadonly } from './encodable.js';
