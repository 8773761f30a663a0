/** An intersection of object types as one object type. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};
