// A read from main memory takes over 100 ns, but those of a very short loop overlap. So a batch of requests whose data is
// first read in such a loop waits about once, where each would have waited. Preloading changes nothing.

const sink = new Float64Array(1);

/** Takes the sum of what a loop has read, or the reads would be optimised away. */
export function preloaded(sum: number): void {
  sink[0] = sum;
}
