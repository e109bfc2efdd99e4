import { constants, setPriority } from 'node:os';

/** Lets other threads go before this one. Only Linux has a priority for each thread: elsewhere the process would sink. */
export function giveWay(): void {
  try {
    if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It is lower already.
  }
}
