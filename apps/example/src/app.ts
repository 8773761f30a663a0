import { decodeAsync, flatten } from '@decant/all';
import { Hono } from 'hono';
import { openAPIRouteHandler } from 'hono-openapi';
import { bodyLimit } from 'hono/body-limit';
import { languageDetector } from 'hono/language';
import { createApi } from './api.js';
import { LANGUAGES, languageFor } from './languages.js';
import type { Members } from './members.js';
import { signUpPage, welcomePage } from './page.js';
import { signUpForm } from './sign-up.js';

export function createApp(members: Members, pageSize: number): Hono {
  const app = new Hono();

  app.get('/', (c) => c.html(signUpPage()));
  app.get('/welcome', (c) => c.html(welcomePage()));

  app.post(
    '/',
    bodyLimit({ maxSize: 100_000 }),
    languageDetector({
      supportedLanguages: Object.keys(LANGUAGES),
      fallbackLanguage: 'en',
      order: ['header'],
      caches: false,
    }),
    async (c) => {
      const typed = await c.req.formData().catch(() => undefined);
      if (!typed) return c.text('The body must be a form.', 400);

      const tag = c.get('language');
      const language = languageFor(tag);
      const result = await decodeAsync(signUpForm(members, language), typed, {
        signal: c.req.raw.signal,
      });
      if (result.ok && (await members.add(result.value))) return c.redirect('/welcome', 303);

      const errors = result.ok
        ? { formErrors: [], fieldErrors: { name: [language.taken] } }
        : flatten(result.error);
      return c.html(signUpPage({ typed, errors, language: tag }), 400);
    },
  );

  app.route('/api', createApi(members, pageSize));

  const info = { title: "Members' directory", version: '1.0.0' };
  return app.get('/openapi.json', openAPIRouteHandler(app, { documentation: { info } }));
}
