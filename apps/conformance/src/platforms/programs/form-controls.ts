// Every kind of input of the manual's table, with its decoder.
import * as d from '@decant/all';

/** One named input, or a group of checkboxes or radio buttons. */
export interface Control {
  /** The `type` of an `<input>`, or `textarea` or `select`. */
  readonly type: string;
  readonly decoder: d.Decoder<unknown>;
  /** The values of a select, or of a group of checkboxes or radio buttons. */
  readonly options?: readonly string[];
  readonly multiple?: boolean;
  /** The property of the element that a library should read in place of `value`. */
  readonly read?: 'valueAsNumber' | 'valueAsDate';
}

const upload = d.file().transform(({ name }) => name);
const letters = ['a', 'b'] as const;

/** The controls, by name. */
export const controls: Readonly<Record<string, Control>> = {
  text: { type: 'text', decoder: d.trimmed(d.nonEmptyString) },
  textarea: { type: 'textarea', decoder: d.string },
  number: { type: 'number', decoder: d.number },
  typedNumber: { type: 'number', decoder: d.integer, read: 'valueAsNumber' },
  price: { type: 'text', decoder: d.coerce(d.number, { decimal: ',' }) },
  range: { type: 'range', decoder: d.between(0, 100) },
  day: { type: 'date', decoder: d.isoDay },
  date: { type: 'date', decoder: d.date },
  typedDate: { type: 'date', decoder: d.date, read: 'valueAsDate' },
  time: { type: 'time', decoder: d.isoTime },
  local: { type: 'datetime-local', decoder: d.isoLocalDateTime },
  checkbox: { type: 'checkbox', decoder: d.boolean },
  terms: { type: 'checkbox', decoder: d.constant(true) },
  boxes: { type: 'checkbox', decoder: d.array(d.oneOf(letters)), options: letters },
  oneBox: { type: 'checkbox', decoder: d.array(d.oneOf(letters)), options: ['a'] },
  multiple: {
    type: 'select',
    decoder: d.array(d.oneOf(letters)),
    options: letters,
    multiple: true,
  },
  radio: { type: 'radio', decoder: d.oneOf(letters), options: letters },
  yesNo: { type: 'radio', decoder: d.oneOf([true, false]), options: ['true', 'false'] },
  select: { type: 'select', decoder: d.oneOf([1, 2]), options: ['', '1', '2'] },
  file: { type: 'file', decoder: upload },
  files: { type: 'file', decoder: d.array(upload), multiple: true },
  tags: { type: 'text', decoder: d.separated(d.array(d.string)) },
  hidden: { type: 'hidden', decoder: d.jsonText(d.object({ id: d.number })) },
};

/** The decoder of a form in which each control is required, or in which each is optional. */
export function formOf(isOptional: boolean): d.Decoder<Record<string, unknown>> {
  const fields = Object.entries(controls).map(
    ([name, { decoder }]) => [name, isOptional ? d.optional(decoder) : decoder] as const,
  );
  return d.fromText(d.object(Object.fromEntries(fields)));
}
