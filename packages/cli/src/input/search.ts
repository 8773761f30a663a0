/** The values of a key, at any depth of a document. */
export function valuesAt(document: unknown, key: string): unknown[] {
  const values: unknown[] = [];
  // YAML's aliases share their objects, and a `Set` visits each of them once.
  const parts = new Set([document]);
  for (const part of parts) {
    for (const [name, value] of Object.entries(part ?? {}) as [string, unknown][]) {
      if (name === key) values.push(value);
      if (typeof value === 'object') parts.add(value);
    }
  }
  return values;
}
