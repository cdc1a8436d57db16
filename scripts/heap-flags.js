// These only work on the command line. They limit no live data, and anything of the same name in NODE_OPTIONS
// replaces them.
export const HEAP_FLAGS = [
  // V8 sizes its heap by the machine's memory, and on a large one would keep over 100 MB of garbage.
  "--max-semi-space-size=8",
  "--heap-growing-percent=50",
  // Once a crowd has made some requests wait, V8 would allocate all later ones as long-lived, which slows every answer.
  "--no-allocation-site-pretenuring",
].filter((flag) => !process.env.NODE_OPTIONS?.replaceAll("_", "-").includes(flag.split("=")[0] ?? flag));
