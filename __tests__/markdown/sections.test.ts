import { describe, expect, it } from 'vitest';
import { DEFAULT_CONFIG } from '../../src/config/config.js';
import { readSections } from '../../src/markdown/sections.js';

describe('the meaning of a heading', () => {
  it.each([
    [
      'English',
      '🎯 What does this PR do?',
      'Motivation and context',
      'How has this been tested?',
      'Related issue(s)',
    ],
    ['Chinese', '变更内容', '背景', '如何测试', '关联 Issue'],
    ['Japanese', 'やったこと', 'なぜやるのか', '動作確認', '関連チケット'],
    ['Korean', '작업 내용', '변경 이유', '테스트 방법', '관련 이슈'],
    ['Spanish', 'Descripción', '¿Por qué?', '¿Cómo se ha probado?', 'Incidencias relacionadas'],
    ['Portuguese', 'O que foi feito?', 'Motivação', 'Como testar', 'Issue relacionada'],
    ['French', 'Résumé', 'Pourquoi', 'Comment tester', 'Tickets liés'],
    ['German', 'Was wurde geändert?', 'Hintergrund', 'Wie wurde getestet?', 'Zugehörige Tickets'],
  ])('is understood in %s', (_, ...headings) => {
    const sections = readSections(headings.map((text) => `## ${text}`).join('\n'), DEFAULT_CONFIG);
    expect(sections.map(({ meaning }) => meaning)).toEqual(['summary', 'why', 'testing', 'issues']);
  });

  it.each([
    'Type of change',
    'Test checklist',
    'Additional context',
    'Tipo de cambio',
    'Does this change the API?',
  ])('is none for %s', (heading) => {
    expect(readSections(`## ${heading}`, DEFAULT_CONFIG)).toEqual([{ heading, filled: false }]);
  });
});

// https://github.com/NVIDIA/nvcf/pull/329
it('finds a section in a body with CRLF', () => {
  expect(readSections('## Issues\r\nCloses #1', DEFAULT_CONFIG)).toEqual([
    { heading: 'Issues', meaning: 'issues', filled: true },
  ]);
});
