export { layoutOf } from "./layout.ts";
export { randomCandles, variedChart } from "./random.ts";
export { renderChart } from "./render.ts";
