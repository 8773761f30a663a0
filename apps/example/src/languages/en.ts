import type { Messages } from '@decant/all';
import { en as messages } from '@decant/locales';

/** The names of the application's own texts. */
type TextName =
  | 'title'
  | 'email'
  | 'name'
  | 'password'
  | 'again'
  | 'firstVisit'
  | 'membership'
  | 'single'
  | 'couple'
  | 'student'
  | 'interests'
  | 'wine'
  | 'cheese'
  | 'travel'
  | 'picture'
  | 'pictureHint'
  | 'about'
  | 'newsletter'
  | 'terms'
  | 'submit'
  | 'welcome'
  | 'welcomeText'
  | 'addAnother'
  | 'members'
  | 'taken'
  | 'mismatch'
  | 'controls'
  | 'notAForm';

/** All that the pages say in one language: Decant's messages, and the application's own texts. */
export interface Language extends Readonly<Record<TextName, string>> {
  readonly tag: string;
  readonly messages: Messages;
}

export const en: Language = {
  tag: 'en',
  messages,
  title: 'Join the club',
  email: 'Email',
  name: 'Name',
  password: 'Password',
  again: 'Password again',
  firstVisit: 'First visit',
  membership: 'Membership',
  single: 'Single',
  couple: 'Couple',
  student: 'Student',
  interests: 'Interests',
  wine: 'Wine',
  cheese: 'Cheese',
  travel: 'Travel',
  picture: 'Picture (optional)',
  pictureHint: 'Choose a PNG, JPEG or WebP file of at most 2 MB.',
  about: 'About you',
  newsletter: 'Send me the newsletter',
  terms: 'I accept the house rules',
  submit: 'Sign up',
  welcome: 'Welcome',
  welcomeText: 'You are in the directory.',
  addAnother: 'Add another member',
  members: 'Members',
  taken: 'This name is taken.',
  mismatch: 'The passwords must match.',
  controls: 'Remove the control characters.',
  notAForm: 'The body must be a form.',
};
