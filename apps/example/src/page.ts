import type { FlatErrors } from '@decant/all';
import { html, raw } from 'hono/html';
import { INTERESTS } from './members.js';

/** Markup, in which `html` has escaped every value. */
type Html = ReturnType<typeof html>;

/** A form that was sent and refused. */
export interface Attempt {
  readonly typed: FormData;
  readonly errors: FlatErrors;
  readonly language: string;
}

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
  main { max-width: 28rem; margin: 2rem auto; padding: 0 1rem; }
  form > * { margin: 0 0 1rem; padding: 0; border: 0; min-width: 0; }
  label, legend { display: block; padding: 0; }
  label[for], legend { font-weight: 600; }
  input:not([type=checkbox]), textarea { box-sizing: border-box; width: 100%; padding: .4rem; font: inherit; }
  button { padding: .5rem 1.5rem; font: inherit; }
  .error { margin: .2rem 0 0; color: light-dark(#b00020, #ff8a80); }
  [aria-invalid=true] { outline: 2px solid light-dark(#b00020, #ff8a80); outline-offset: -1px; }`;

function layout(title: string, content: Html): Html {
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>${title}</title>
      <style>
        ${raw(STYLE)}
      </style>
      <main>
        <h1>${title}</h1>
        ${content}
        <p><a href="/api/members?page=1">Members</a> · <a href="/openapi.json">OpenAPI</a></p>
      </main>
    </html>`;
}

export function welcomePage(): Html {
  return layout(
    'Welcome',
    html`<p>You are in the directory. <a href="/">Add another member</a></p>`,
  );
}

export function signUpPage(attempt?: Attempt): Html {
  const typed = (name: string): string[] =>
    attempt?.typed.getAll(name).filter((value) => typeof value === 'string') ?? [];

  // The issues of a list's items, such as `interests.0`, stand with the list.
  const errorsOf = (name: string): string[] =>
    Object.entries(attempt?.errors.fieldErrors ?? {}).flatMap(([path, messages]) =>
      path.split('.')[0] === name ? messages : [],
    );
  const show = (id: string, messages: string[]): Html | '' =>
    messages.length > 0
      ? html`<p class="error" id="${id}" lang="${attempt?.language}">
          ${[...new Set(messages)].join(' ')}
        </p>`
      : '';
  const errors = (name: string): Html | '' => show(`${name}-error`, errorsOf(name));
  const state = (name: string): Html | '' =>
    errorsOf(name).length > 0 ? html`aria-invalid="true" aria-describedby="${name}-error"` : '';

  const input = (name: string, label: string, type: string): Html =>
    html`<div>
      <label for="${name}">${label}</label>
      <input
        id="${name}"
        name="${name}"
        type="${type}"
        value="${type === 'password' ? '' : typed(name)[0]}"
        ${state(name)}
      />
      ${errors(name)}
    </div>`;

  const checkbox = (name: string, label: string, value: string = 'on'): Html =>
    html`<label>
      <input
        type="checkbox"
        name="${name}"
        value="${value}"
        ${typed(name).includes(value) ? 'checked' : ''}
        ${state(name)}
      />
      ${label}
    </label>`;

  // A browser drops the first line break of a textarea, so one goes before what was typed.
  const about = `\n${typed('about')[0] ?? ''}`;
  return layout(
    'Join the club',
    html`<form method="post" action="/" novalidate>
      ${show('form-error', attempt?.errors.formErrors ?? [])} ${input('email', 'Email', 'email')}
      ${input('name', 'Name', 'text')} ${input('password', 'Password', 'password')}
      ${input('again', 'Password again', 'password')}
      ${input('firstVisit', 'First visit', 'datetime-local')}
      <fieldset>
        <legend>Interests</legend>
        ${INTERESTS.map((interest) => checkbox('interests', interest, interest))}
        ${errors('interests')}
      </fieldset>
      <div>
        <label for="about">About you</label>
        <textarea id="about" name="about" rows="3" ${state('about')}>${about}</textarea>
        ${errors('about')}
      </div>
      <div>${checkbox('newsletter', 'Send me the newsletter')} ${errors('newsletter')}</div>
      <div>${checkbox('terms', 'I accept the house rules')} ${errors('terms')}</div>
      <button>Sign up</button>
    </form>`,
  );
}
