// V8 sizes its heap by the machine's memory, and on a large one would keep over 100 MB of garbage. These only work
// on the command line. They limit no live data, and anything of the same name in NODE_OPTIONS replaces them.
export const HEAP_FLAGS = ["--max-semi-space-size=8", "--heap-growing-percent=50"].filter(
  (flag) => !process.env.NODE_OPTIONS?.replaceAll("_", "-").includes(flag.split("=")[0] ?? flag),
);
