import { expect, test } from 'vitest';
import { matchesName, mentionBefore, splitAtMentions } from '@/features/comments/mentions';

test('a mention is being typed after an @ that starts a word', () => {
  expect(mentionBefore('Ask @Grace Ho about it', 13)).toEqual({ start: 4, typed: 'Grace Ho' });
  expect(['ada@example', '3 @ 40', '@Ada\nnext'].map((text) => mentionBefore(text, text.length))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(['hop', 'grace h', 'race'].map((typed) => matchesName('Grace Hopper', typed))).toEqual([
    true,
    true,
    false,
  ]);
});

test('the longest name is marked, and names are never patterns', () => {
  expect(splitAtMentions('@ann lee, @Ann, @Anna', ['Ann', 'Ann Lee'])).toEqual([
    '',
    '@ann lee',
    ', ',
    '@Ann',
    ', @Anna',
  ]);
  expect(splitAtMentions('To @J-P (ops.*) and @J', ['J-P (ops.*)'])).toEqual([
    'To ',
    '@J-P (ops.*)',
    ' and @J',
  ]);
});
