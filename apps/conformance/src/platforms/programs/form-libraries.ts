// A page with the same form in one of three libraries, each set up as its documentation shows.
import { useForm as useConform } from '@conform-to/react/future';
import type { Decoder } from '@decant/all';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { createElement as h, type ReactElement, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm as useHookForm } from 'react-hook-form';
import { controls, formOf, type Control } from './form-controls.js';

type Values = Record<string, unknown>;

interface Props {
  readonly decoder: Decoder<Values, Values>;
  readonly defaults: Values;
}

/** What the test gives the page. */
export interface Setup {
  readonly library: keyof typeof LIBRARIES;
  readonly isOptional: boolean;
  readonly defaults: Values;
}

// The project is compiled without the types of the DOM.
declare const document: { readonly body: Parameters<typeof createRoot>[0] };

interface Target extends Record<'checked' | 'files' | 'valueAsNumber' | 'valueAsDate', unknown> {
  readonly value: string;
  readonly selectedOptions: Iterable<{ readonly value: string }>;
}

/** Tells the test the output of a submit, or the names of the controls that have an error. */
declare function submitted(outcome: string): void;

const accept = (value: unknown): void => submitted(JSON.stringify({ value }));
const reject = (names: string[]): void => submitted(JSON.stringify({ invalid: names.sort() }));

/**
 * The elements of a control. `propsOf` gets the value of each checkbox or radio button of a group.
 */
function elementsOf(name: string, propsOf: (option?: string) => object): ReactNode {
  const { type, options, multiple } = controls[name] as Control;
  if (type === 'textarea') return h('textarea', { key: name, name, ...propsOf() });
  if (type === 'select') {
    const children = options?.map((value) => h('option', { key: value, value }, value));
    return h('select', { key: name, name, multiple, ...propsOf() }, children);
  }
  if (!options) return h('input', { key: name, name, type, multiple, ...propsOf() });
  return options.map((value) => h('input', { key: value, name, type, value, ...propsOf(value) }));
}

function formWith(
  props: object,
  render: (name: string, control: Control) => ReactNode,
): ReactElement {
  const fields = Object.entries(controls).map(([name, control]) => render(name, control));
  return h('form', { ...props, noValidate: true }, ...fields, h('button', null, 'Save'));
}

function HookForm({ decoder, defaults }: Props): ReactElement {
  const { register, handleSubmit } = useHookForm({
    defaultValues: defaults as never,
    resolver: standardSchemaResolver(decoder),
  });
  const onSubmit = handleSubmit(accept, (errors) => reject(Object.keys(errors)));
  return formWith({ onSubmit }, (name, { read }) =>
    elementsOf(name, () => register(name, read && { [read]: true })),
  );
}

/** What a handler for TanStack Form takes from an element that has changed. */
function valueOf(target: Target, control: Control, previous: unknown): unknown {
  if (control.read) return target[control.read];
  if (control.type === 'file') return target.files;
  if (control.type === 'select' && control.multiple)
    return [...target.selectedOptions].map(({ value }) => value);
  if (control.type !== 'checkbox') return target.value;
  if (!control.options) return target.checked;
  const others = [previous ?? []].flat().filter((value) => value !== target.value);
  return target.checked ? [...others, target.value] : others;
}

/** The props that show a value in an uncontrolled element. */
function showing(value: unknown, { type }: Control, option: string | undefined): object {
  if (option !== undefined) return { defaultChecked: [value].flat().map(String).includes(option) };
  if (type === 'checkbox') return { defaultChecked: !!value };
  return type === 'file' ? {} : { defaultValue: value };
}

function TanStackForm({ decoder, defaults }: Props): ReactElement {
  const form = useTanStackForm({
    defaultValues: defaults,
    validators: { onSubmit: decoder },
    canSubmitWhenInvalid: true,
    onSubmit: ({ value }) => accept(decoder.verify(value)),
    onSubmitInvalid: ({ formApi }) => reject(Object.keys(formApi.getAllErrors().fields)),
  });
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    void form.handleSubmit();
  };
  return formWith({ onSubmit }, (name, control) =>
    h(form.Field<string, never, never, never, never, never, never, never, never, never, never>, {
      name,
      children: (field) =>
        elementsOf(name, (option) => ({
          ...showing(defaults[name], control, option),
          onChange: ({ target }: { target: Target }) =>
            field.handleChange(valueOf(target, control, field.state.value) as never),
        })),
    }),
  );
}

function ConformForm({ decoder, defaults }: Props): ReactElement {
  const { form, fields } = useConform(decoder, {
    defaultValue: defaults as never,
    onValidate({ error, intent }) {
      const invalid = Object.keys(error.fieldErrors);
      if (invalid.length > 0 && (!intent || intent.type === 'submit')) reject(invalid);
      return error;
    },
    onSubmit(event, { value }) {
      event.preventDefault();
      accept(value);
    },
  });
  return formWith(form.props, (name, control) => {
    const { defaultValue, defaultOptions, defaultChecked } = fields[name] ?? {};
    const isList = control.multiple ?? (control.options && control.type !== 'select');
    const value = isList
      ? defaultOptions
      : control.type === 'checkbox'
        ? defaultChecked
        : defaultValue;
    return elementsOf(name, (option) => showing(value, control, option));
  });
}

const LIBRARIES = {
  'React Hook Form': HookForm,
  'TanStack Form': TanStackForm,
  Conform: ConformForm,
};

/** Shows the form. */
export function show({ library, isOptional, defaults }: Setup): void {
  const decoder = formOf(isOptional) as Props['decoder'];
  const root = createRoot(document.body);
  root.render(h(LIBRARIES[library], { decoder, defaults }));
}
