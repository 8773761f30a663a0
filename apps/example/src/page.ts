import type { FlatErrors, Infer } from '@decant/all';
import { html, raw } from 'hono/html';
import type { Language } from './languages/index.js';
import { interest, membership, PICTURE_TYPES } from './members.js';

/** Markup, in which `html` has escaped every value. */
type Html = ReturnType<typeof html>;

/** A form that was sent and had errors. */
export interface Attempt {
  readonly typed: FormData;
  readonly errors: FlatErrors;
}

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
  main { max-width: 28rem; margin: 2rem auto; padding: 0 1rem; }
  form > * { margin: 0 0 1rem; padding: 0; border: 0; min-width: 0; }
  label, legend { display: block; padding: 0; }
  label[for], legend { font-weight: 600; }
  input:not([type=checkbox]), select, textarea { box-sizing: border-box; width: 100%; padding: .4rem; font: inherit; }
  button { padding: .5rem 1.5rem; font: inherit; }
  .error { margin: .2rem 0 0; color: light-dark(#b00020, #ff8a80); }
  [aria-invalid=true] { outline: 2px solid light-dark(#b00020, #ff8a80); outline-offset: -1px; }`;

function layout(language: Language, title: string, content: Html): Html {
  return html`<!doctype html>
    <html lang="${language.tag}">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>${title}</title>
      <style>
        ${raw(STYLE)}
      </style>
      <main>
        <h1>${title}</h1>
        ${content}
        <p>
          <a href="/api/members?page=1">${language.members}</a> ·
          <a href="/openapi.json">OpenAPI</a>
        </p>
      </main>
    </html>`;
}

export function welcomePage(language: Language): Html {
  return layout(
    language,
    language.welcome,
    html`<p>${language.welcomeText} <a href="/">${language.addAnother}</a></p>`,
  );
}

export function signUpPage(language: Language, attempt?: Attempt): Html {
  const typed = (name: string): string[] =>
    attempt?.typed.getAll(name).filter((value) => typeof value === 'string') ?? [];

  // The issues of a list's items, such as `interests.0`, are shown with the list.
  const errorsOf = (name: string): string[] =>
    Object.entries(attempt?.errors.fieldErrors ?? {}).flatMap(([path, messages]) =>
      path.split('.')[0] === name ? messages : [],
    );
  const show = (id: string, messages: string[]): Html | '' =>
    messages.length > 0
      ? html`<p class="error" id="${id}">${[...new Set(messages)].join(' ')}</p>`
      : '';
  const errors = (name: string): Html | '' => show(`${name}-error`, errorsOf(name));
  const state = (name: string): Html | '' =>
    errorsOf(name).length > 0 ? html`aria-invalid="true" aria-describedby="${name}-error"` : '';

  const input = (
    name: 'email' | 'name' | 'password' | 'again' | 'firstVisit',
    type: string,
  ): Html =>
    html`<div>
      <label for="${name}">${language[name]}</label>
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

  const select = (name: 'membership', values: readonly Infer<typeof membership>[]): Html =>
    html`<div>
      <label for="${name}">${language[name]}</label>
      <select id="${name}" name="${name}" ${state(name)}>
        ${values.map(
          (value) =>
            html`<option value="${value}" ${typed(name).includes(value) ? 'selected' : ''}>
              ${language[value]}
            </option>`,
        )}
      </select>
      ${errors(name)}
    </div>`;

  // A browser drops the first line break of a textarea, so one goes before what was typed.
  const about = `\n${typed('about')[0] ?? ''}`;
  return layout(
    language,
    language.title,
    html`<form method="post" action="/" enctype="multipart/form-data" novalidate>
      ${show('form-error', attempt?.errors.formErrors ?? [])} ${input('email', 'email')}
      ${input('name', 'text')} ${input('password', 'password')} ${input('again', 'password')}
      ${input('firstVisit', 'datetime-local')} ${select('membership', membership.values)}
      <fieldset>
        <legend>${language.interests}</legend>
        ${interest.values.map((value) => checkbox('interests', language[value], value))}
        ${errors('interests')}
      </fieldset>
      <div>
        <label for="picture">${language.picture}</label>
        <input
          id="picture"
          name="picture"
          type="file"
          accept="${PICTURE_TYPES.join()}"
          ${state('picture')}
        />
        ${errors('picture') || html`<small>${language.pictureHint}</small>`}
      </div>
      <div>
        <label for="about">${language.about}</label>
        <textarea id="about" name="about" rows="3" ${state('about')}>${about}</textarea>
        ${errors('about')}
      </div>
      <div>${checkbox('newsletter', language.newsletter)} ${errors('newsletter')}</div>
      <div>${checkbox('terms', language.terms)} ${errors('terms')}</div>
      <button>${language.submit}</button>
    </form>`,
  );
}
