import { decodeAsync, flatten, toJsonSchema, type FlatErrors } from '@decant/all';
import { Hono, type Context } from 'hono';
import { describeRoute, openAPIRouteHandler } from 'hono-openapi';
import { bodyLimit } from 'hono/body-limit';
import { languageDetector } from 'hono/language';
import { createApi } from './api.js';
import { LANGUAGES, languageFor, type Language } from './languages/index.js';
import type { Members } from './members.js';
import { signUpPage, welcomePage } from './page.js';
import { signUpForm } from './sign-up.js';

/** This is well above the limit for a picture, so that a form with a large photo keeps what was typed. */
const MAX_BODY = 20_000_000;

function languageOf(c: Context): Language {
  c.header('Vary', 'Accept-Language');
  return languageFor(c.get('language'));
}

function errorAt(name: string, message: string): FlatErrors {
  return { formErrors: [], fieldErrors: { [name]: [message] } };
}

function tooLarge(c: Context): Response | Promise<Response> {
  const language = languageOf(c);
  const errors = errorAt('picture', language.pictureHint);
  return c.html(signUpPage(language, { typed: new FormData(), errors }), 413);
}

export function createApp(members: Members, pageSize: number): Hono {
  const app = new Hono();

  app.use(
    languageDetector({
      supportedLanguages: LANGUAGES.map(({ tag }) => tag),
      fallbackLanguage: 'en',
      order: ['header'],
      caches: false,
    }),
  );

  app.get('/', (c) => c.html(signUpPage(languageOf(c))));
  app.get('/welcome', (c) => c.html(welcomePage(languageOf(c))));

  const formSchema: object = toJsonSchema(signUpForm(members, languageFor('en')));
  app.post(
    '/',
    describeRoute({
      summary: 'Signs a member up, perhaps with a picture',
      requestBody: { required: true, content: { 'multipart/form-data': { schema: formSchema } } },
      responses: {
        303: { description: 'The member was added' },
        400: { description: 'The form again, with its errors' },
        413: { description: 'The body is too large' },
      },
    }),
    bodyLimit({ maxSize: MAX_BODY, onError: tooLarge }),
    async (c) => {
      const language = languageOf(c);
      const typed = await c.req.formData().catch(() => undefined);
      if (!typed) return c.text(language.notAForm, 400);

      const result = await decodeAsync(signUpForm(members, language), typed, {
        signal: c.req.raw.signal,
      });
      if (result.ok && (await members.add(result.value))) return c.redirect('/welcome', 303);

      const errors = result.ok ? errorAt('name', language.taken) : flatten(result.error);
      return c.html(signUpPage(language, { typed, errors }), 400);
    },
  );

  app.route('/api', createApi(members, pageSize));

  const info = { title: "Members' directory", version: '1.0.0' };
  return app.get('/openapi.json', openAPIRouteHandler(app, { documentation: { info } }));
}
