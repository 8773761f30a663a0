import { defineComponent, h, onBeforeUnmount, reactive, shallowRef, watch, type VNode } from 'vue';
import { Editor } from './editor.js';
import type { Panel, Report } from './evaluate.js';
import { presets } from './presets.js';
import { createRunner } from './runner.js';
import './playground.css';

const TYPING_PAUSE_MILLISECONDS = 150;

function panel({ title, text, isExcuse }: Panel): VNode {
  // It can scroll, so a keyboard must be able to reach it.
  const attributes = { tabindex: 0, role: 'region', 'aria-label': title };
  return h('section', { class: ['card', { excuse: isExcuse }], key: title }, [
    h('h2', title),
    h('pre', attributes, text),
  ]);
}

export default defineComponent(() => {
  const source = reactive({ code: presets[0].code, input: presets[0].input });
  const report = shallowRef<Report>();
  const runner = createRunner((latest) => (report.value = latest));

  watch(
    () => ({ ...source }),
    (latest, _earlier, onCleanup) => {
      const timer = setTimeout(() => runner.run(latest), TYPING_PAUSE_MILLISECONDS);
      onCleanup(() => clearTimeout(timer));
    },
    { immediate: true },
  );
  onBeforeUnmount(runner.close);

  const presetButtons = (): VNode[] =>
    presets.map(({ name, code, input }) =>
      h(
        'button',
        {
          type: 'button',
          'aria-pressed': code === source.code && input === source.input,
          onClick: () => Object.assign(source, { code, input }),
        },
        name,
      ),
    );

  return () =>
    h('div', { class: 'playground' }, [
      h('div', { class: 'presets', role: 'group', 'aria-label': 'Presets' }, presetButtons()),
      h('div', { class: 'column' }, [
        h(Editor, {
          label: 'Decoder',
          language: 'typescript',
          text: source.code,
          onEdit: (text) => (source.code = text),
        }),
        h(Editor, {
          label: 'JSON input',
          language: 'json',
          text: source.input,
          onEdit: (text) => (source.input = text),
        }),
      ]),
      h('div', { class: 'column' }, [
        h(
          'p',
          { class: ['verdict', report.value?.verdict], role: 'status' },
          report.value?.summary ?? 'Loading…',
        ),
        ...(report.value?.panels.map(panel) ?? []),
      ]),
    ]);
});
