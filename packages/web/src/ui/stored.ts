import { useSyncExternalStore } from "react";

/** For a browser that blocks storage: there, a choice lasts until a reload. */
const unsaved = new Map<string, string>();

/** A choice that the browser remembers, the same in every component and tab. Never a secret. */
export function useStored(name: string): [string | null, (value: string) => void] {
  return [useSyncExternalStore(subscribe, () => read(name)), (value) => write(name, value)];
}

function read(name: string): string | null {
  try {
    return unsaved.get(name) ?? localStorage.getItem(name);
  } catch {
    return null;
  }
}

function write(name: string, value: string): void {
  try {
    localStorage.setItem(name, value);
  } catch {
    unsaved.set(name, value);
  }
  // The browser tells only the other tabs.
  dispatchEvent(new Event("storage"));
}

function subscribe(listener: () => void): () => void {
  addEventListener("storage", listener);
  return () => removeEventListener("storage", listener);
}
