import { defineMessages } from '../language';

export const t = defineMessages('widgets', {
  en: {
    cancel: 'Cancel',
    browse: 'Browse…',
    tooLarge: '{{name}} is over the limit of {{limit}} MB. Split it up.',
    unreadable: '{{name}} could not be read.',
    jsl: 'Japanese Sign Language',
    required: 'Fill in “{{label}}”.',
  },
  ja: {
    cancel: 'キャンセル',
    browse: '参照…',
    tooLarge: '{{name}} は上限の {{limit}} MB を超えています。分割してください。',
    unreadable: '{{name}} を読み込めませんでした。',
    jsl: '日本手話',
    required: '「{{label}}」を入力してください。',
  },
});
