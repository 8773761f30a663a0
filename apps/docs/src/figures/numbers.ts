export function rounded(value: number): string {
  return value.toLocaleString('en', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

export function whole(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: 0 });
}

/** With a space that does not break, since tables are narrow. */
export function duration(nanoseconds: number): string {
  const power = [1e3, 1e6].filter((limit) => Number(nanoseconds.toPrecision(3)) >= limit).length;
  return `${rounded(nanoseconds / 1000 ** power)}\u00a0${['ns', 'µs', 'ms'][power]}`;
}

export function times(ratio: number): string {
  return `${rounded(ratio)}×`;
}

export function megabytes(bytes: number): string {
  return `${rounded(bytes / 1e6)} MB`;
}
