import { useSyncExternalStore } from "react";

type Offer = Event & { prompt(): Promise<unknown> };

const CHANGED = "installofferchange";
let offer: Offer | undefined;

function setOffer(next: Offer | undefined): void {
  offer = next;
  dispatchEvent(new Event(CHANGED));
}

// The browser offers once, soon after the load, so the entry imports this.
addEventListener("beforeinstallprompt", (event) => setOffer(event as Offer));
addEventListener("appinstalled", () => setOffer(undefined));

function subscribe(listener: () => void): () => void {
  addEventListener(CHANGED, listener);
  return () => removeEventListener(CHANGED, listener);
}

/** Opens the browser's own question. Undefined where it has made no offer, as Safari never does. */
export function useInstall(): (() => void) | undefined {
  const current = useSyncExternalStore(subscribe, () => offer);
  return current && (() => void current.prompt().finally(() => setOffer(undefined)));
}

export function isInstalled(): boolean {
  return matchMedia("(display-mode: standalone)").matches;
}
