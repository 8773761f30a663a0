/** What a format of dates needs besides the day, and text that has it. */
interface Form {
  readonly needs: readonly string[];
  readonly example: string;
}

const FORMS: Readonly<Record<string, Form>> = {
  isoDay: { needs: [], example: '2025-01-31' },
  isoDate: { needs: ['a time', 'seconds', 'a time zone'], example: '2025-01-31T12:00:00Z' },
};

/** Text that starts with a day: its minutes, its seconds and its zone. */
const PARTS = /^\d{4}-\d\d-\d\d(?:[Tt ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?([Zz]|[+-][\d:]+)?)?$/;

/** Says what a date lacks, or else how to write it, since "ISO8601" tells few people that. */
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
