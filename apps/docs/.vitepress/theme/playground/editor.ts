import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { defineComponent, h, onBeforeUnmount, onMounted, ref, watch } from 'vue';

/** The style sheet has the colours, for light and for dark. */
const highlighting = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--playground-keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--playground-string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--playground-literal)' },
  { tag: tags.function(tags.variableName), color: 'var(--playground-call)' },
  { tag: tags.comment, color: 'var(--vp-c-text-2)' },
]);

const LANGUAGES = { typescript: () => javascript({ typescript: true }), JSON: json, YAML: yaml };

interface Props {
  label: string;
  language: keyof typeof LANGUAGES;
  text: string;
  onEdit: (text: string) => void;
}

/** A CodeMirror editor. Tab has no binding, so it moves the focus as usual. */
export const Editor = defineComponent(
  (props: Props) => {
    const parent = ref<HTMLElement>();
    let view: EditorView | undefined;

    onMounted(() => {
      view = new EditorView({
        doc: props.text,
        extensions: [
          basicSetup,
          LANGUAGES[props.language](),
          syntaxHighlighting(highlighting),
          EditorView.lineWrapping,
          EditorView.contentAttributes.of({ 'aria-label': props.label }),
          EditorView.updateListener.of(({ docChanged, state }) => {
            if (docChanged) props.onEdit(state.doc.toString());
          }),
        ],
        ...(parent.value && { parent: parent.value }),
      });
    });
    watch(
      () => props.text,
      (insert) => {
        if (!view || insert === view.state.doc.toString()) return;
        view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
      },
    );
    onBeforeUnmount(() => view?.destroy());

    return () => h('section', { class: 'card' }, [h('h2', props.label), h('div', { ref: parent })]);
  },
  { props: ['label', 'language', 'text', 'onEdit'] },
);
