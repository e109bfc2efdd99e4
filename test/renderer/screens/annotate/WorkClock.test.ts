import { expect, test } from 'vitest';
import { WorkClock } from '../../../../renderer/screens/annotate/WorkClock.ts';

test('counts work, but neither idleness beyond a minute nor a pause, and keeps what a failed save carried', async () => {
  let seconds = 0;
  const clock = new WorkClock(() => seconds * 1000);
  const report = () => clock.report((spent) => Promise.resolve(spent));
  clock.touch();
  seconds = 10;
  clock.touch();
  seconds = 1000;
  clock.touch();
  expect(await report()).toBe(70);

  seconds = 1005;
  clock.pause();
  seconds = 1030;
  await clock.report(() => Promise.resolve(undefined));
  expect(await report()).toBe(5);
  expect(await report()).toBe(0);
});
