import { useEffect } from "react";

/** Browsers have none over plain HTTP, except on the machine itself. */
const workers = "serviceWorker" in navigator ? navigator.serviceWorker : undefined;

export const canPush = workers !== undefined && "PushManager" in window && "Notification" in window;

export async function startWorker(): Promise<ServiceWorkerRegistration | undefined> {
  await workers?.register("/app/sw.js");
  return workers?.ready;
}

/** For the page that the installed app opens on. Without the worker, only the offline page is missing. */
export function useWorker(): void {
  useEffect(() => void startWorker().catch(() => {}), []);
}

export async function currentSubscription(): Promise<PushSubscription | null> {
  const registration = canPush ? await workers?.getRegistration("/app/") : undefined;
  return (await registration?.pushManager.getSubscription()) ?? null;
}
