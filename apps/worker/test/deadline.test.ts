import { beforeEach, expect, test, vi } from 'vitest';
import { Deadline, GRACE_SECONDS, START_SECONDS } from '../src/solver/deadline.js';

beforeEach(() => {
  vi.useFakeTimers();
  return () => vi.useRealTimers();
});

function watch(timeLimitSeconds) {
  const passed = [];
  const deadline = new Deadline(timeLimitSeconds, ({ type }) => passed.push(type));
  return { deadline, after: (seconds) => (vi.advanceTimersByTime(seconds * 1000), passed) };
}

test('a slow start does not count against the search', () => {
  const { deadline, after } = watch(10);
  expect(after(START_SECONDS - 1)).toEqual([]);
  deadline.begin();
  expect(after(10 + GRACE_SECONDS)).toEqual([]);
  expect(after(60)).toEqual(['failed']);
});

test('a solver that never starts has crashed, so its run is tried again', () => {
  expect(watch(600).after(START_SECONDS)).toEqual(['crashed']);
});

test('a cancelled search has only the grace left', () => {
  const { deadline, after } = watch(600);
  deadline.begin();
  deadline.hasten();
  expect(after(GRACE_SECONDS - 1)).toEqual([]);
  expect(after(1)).toEqual(['failed']);
});
