const DAY = 86_400_000;

/** The character code of the digit that counts `unit`s in a whole number. */
function digit(value: number, unit: number, base: number = 10): number {
  return 48 + (((value / unit) | 0) % base);
}

/** The same as `toISOString`, which in V8 is four times slower and would take most of an `encode`. */
export function isoText(date: Date): string {
  const year = date.getUTCFullYear();
  if (year < 1970 || year > 9999) return Date.prototype.toISOString.call(date);
  const month = date.getUTCMonth() + 1;
  const day = date.getUTCDate();
  const time = date.getTime() % DAY;
  const hour = (time / 3_600_000) | 0;
  // prettier-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), 45, // -
    digit(month, 10), digit(month, 1), 45, // -
    digit(day, 10), digit(day, 1), 84, // T
    digit(hour, 10), digit(hour, 1), 58, // :
    digit(time, 600_000, 6), digit(time, 60_000), 58, // :
    digit(time, 10_000, 6), digit(time, 1000), 46, // .
    digit(time, 100), digit(time, 10), digit(time, 1), 90, // Z
  );
}
