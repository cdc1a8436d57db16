// First, so that nothing else ever sees a secret in the address.
import "./shell/url-secrets.ts";
import "./ui/theme.css";
import "./pwa/install.ts";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { followReleases } from "./pwa/releases.ts";
import { App } from "./shell/app.tsx";

followReleases();
createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
