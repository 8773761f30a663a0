import { defineComponent, h, onBeforeUnmount, reactive, shallowRef, watch, type VNode } from 'vue';
import { Editor } from './editor.js';
import type { Format, Panel, Report, Source } from './evaluate.js';
import { presets } from './presets.js';
import { createRunner } from './runner.js';
import './playground.css';

const TYPING_PAUSE_MILLISECONDS = 150;
const FORMATS: readonly Format[] = ['JSON', 'YAML'];

function panel({ title, text, isUnavailable }: Panel): VNode {
  // The text can scroll, so a keyboard must be able to reach it.
  const attributes = { tabindex: 0, role: 'region', 'aria-label': title };
  return h('section', { class: ['card', { excuse: isUnavailable }], key: title }, [
    h('h2', title),
    h('pre', attributes, text),
  ]);
}

export default defineComponent(() => {
  const source = reactive<{ -readonly [Key in keyof Source]: Source[Key] }>({
    code: presets[0].code,
    input: presets[0].input,
    format: 'JSON',
  });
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
    presets.map(({ name, code, input, format = 'JSON' }) =>
      h(
        'button',
        {
          type: 'button',
          'aria-pressed': code === source.code && input === source.input,
          onClick: () => Object.assign(source, { code, input, format }),
        },
        name,
      ),
    );

  const formatButtons = (): VNode[] =>
    FORMATS.map((format) =>
      h(
        'button',
        {
          type: 'button',
          'aria-pressed': format === source.format,
          onClick: () => (source.format = format),
        },
        format,
      ),
    );

  return () =>
    h('div', { class: 'playground' }, [
      h('div', { class: 'presets', role: 'group', 'aria-label': 'Input format' }, [
        h('span', 'Read the input as'),
        ...formatButtons(),
      ]),
      h('div', { class: 'presets', role: 'group', 'aria-label': 'Presets' }, presetButtons()),
      h('div', { class: 'column' }, [
        h(Editor, {
          label: 'Decoder',
          language: 'typescript',
          text: source.code,
          onEdit: (text) => (source.code = text),
        }),
        h(Editor, {
          // Another format makes a new editor.
          key: source.format,
          label: `${source.format} input`,
          language: source.format,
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
