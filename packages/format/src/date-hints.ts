/** The parts that a date format needs besides the day, and an example of the format. */
interface Form {
  readonly needs: readonly string[];
  readonly example: string;
}

const FORMS: Readonly<Record<string, Form>> = {
  isoDay: { needs: [], example: '2025-01-31' },
  isoDate: { needs: ['a time', 'seconds', 'a time zone'], example: '2025-01-31T12:00:00Z' },
};

/** Matches text that starts with a day. It captures the hours and minutes, the seconds and the zone. */
const PARTS = /^\d{4}-\d\d-\d\d(?:[Tt ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?([Zz]|[+-][\d:]+)?)?$/;

/** Says what a date lacks and how to write it, because few people know what "ISO8601" requires. */
export function dateHint(format: string, input: unknown): string | undefined {
  if (!Object.hasOwn(FORMS, format)) return undefined;
  const { needs, example } = FORMS[format] as Form;
  const parts = typeof input === 'string' ? PARTS.exec(input) : null;
  const [, time, seconds, zone] = parts ?? [];
  const has: Record<string, unknown> = {
    'a time': time,
    seconds: seconds ?? !time,
    'a time zone': zone,
  };
  const missing = parts ? needs.filter((need) => !has[need]) : [];
  return missing.length > 0
    ? `It lacks ${missing.join(' and ')}; write it as ${example}`
    : `Write it as ${example}`;
}
