import { defineClientComponent, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import './theme.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    // Only the page that shows the playground loads its editors.
    const playground = defineClientComponent(() => import('./playground/playground.js'));
    app.component('Playground', playground);
  },
} satisfies Theme;
