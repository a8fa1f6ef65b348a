import { expect, test } from 'vitest';
import { assignSlots, COLOR_COUNT, markOf } from '@/features/charts/marks';

const spaced = (count: number, step: number) => Array.from({ length: count }, (_, at) => 1 + at * step);

test.each([1, 3, 8, 16])('runs whose numbers are %i apart all look different', (step) => {
  const few = [...assignSlots(spaced(COLOR_COUNT, step)).values()].map(markOf);
  expect(new Set(few.map(({ color }) => color)).size).toBe(COLOR_COUNT);
  const many = [...assignSlots(spaced(20, step)).values()].map(markOf);
  expect(new Set(many.map(({ color, shape }) => `${color} ${shape}`)).size).toBe(20);
  expect(new Set(many.map(({ color, dash }) => `${color} ${dash}`)).size).toBe(20);
});

test('a mark depends neither on the order of the runs nor on runs of other colours', () => {
  expect(assignSlots([12, 4, 7]).get(12)).toBe(assignSlots([7, 4, 12]).get(12));
  expect(assignSlots([12, 30]).get(12)).toBe(assignSlots([1, 2, 12]).get(12));
});

test('runs keep their marks while others come and go', () => {
  const before = assignSlots([1, 9, 17]);
  const after = assignSlots([9, 17, 2], before);
  expect([after.get(9), after.get(17)]).toEqual([before.get(9), before.get(17)]);
  expect(new Set(after.values()).size).toBe(3);
});
