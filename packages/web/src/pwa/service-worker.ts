/// <reference lib="webworker" />
// It has no cache, so it cannot serve an old price, an old release or another person's data.
import offlinePage from "./offline.html?raw";

declare const self: ServiceWorkerGlobalScope;

const HOME = "/app/signals";
const OFFLINE_HEADERS = {
  "Content-Type": "text/html; charset=utf-8",
  "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
};

interface Pushed {
  title: string;
  body: string;
  tag: string;
  path?: string;
}

self.addEventListener("install", (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  if (event.request.mode !== "navigate") return;
  event.respondWith(fetch(event.request).catch(() => new Response(offlinePage, { headers: OFFLINE_HEADERS })));
});

self.addEventListener("push", (event) => event.waitUntil(notify(event.data?.json())));

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(show(event.notification.data));
});

function notify({ title, body, tag, path = HOME }: Pushed): Promise<void> {
  const look = { icon: "/app/icon-192.png", badge: "/app/badge.png" };
  return self.registration.showNotification(title, {
    body,
    tag,
    data: path.startsWith("/app/") ? path : HOME,
    ...look,
  });
}

/** A window that is on another page is left alone, since it may hold something half typed. */
async function show(path: string): Promise<void> {
  const windows = await self.clients.matchAll({ type: "window" });
  const open = windows.find(({ url }) => url === self.origin + path);
  await (open ? open.focus() : self.clients.openWindow(path));
}
