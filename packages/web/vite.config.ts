import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import tailwindcss from "@tailwindcss/vite";
import { defineConfig, type Plugin } from "vite";

export default defineConfig({
  base: "/app/",
  publicDir: "src/pwa/public",
  plugins: [tailwindcss(), firstPaintScript(), serviceWorker()],
  build: {
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: {
      // Libraries mark their modules "use client", which means nothing without server rendering.
      onLog: (level, log, show) => (log.code === "MODULE_LEVEL_DIRECTIVE" ? undefined : show(level, log)),
    },
  },
});

/** Vite bundles only modules, which run too late for this, and the content security policy allows no inline script. */
function firstPaintScript(): Plugin {
  const source = readFileSync(new URL("src/shell/first-paint.js", import.meta.url));
  const fileName = `assets/first-paint-${createHash("sha256").update(source).digest("hex").slice(0, 8)}.js`;
  return {
    name: "first-paint-script",
    generateBundle() {
      this.emitFile({ type: "asset", fileName, source });
    },
    transformIndexHtml: () => [{ tag: "script", attrs: { src: `/app/${fileName}` }, injectTo: "head" }],
  };
}

/** Its address is its identity, and its folder its scope, so it cannot be among the hashed assets. */
function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    buildStart() {
      this.emitFile({ type: "chunk", id: "src/pwa/service-worker.ts", fileName: "sw.js" });
    },
  };
}
