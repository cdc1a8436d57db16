// This browser, as a channel.
import { api } from "../api/client.ts";
import { currentSubscription, startWorker } from "../pwa/worker.ts";
import { CHANNELS, type Channel } from "./channel.ts";

/** A channel shows only the host and the end of its endpoint. */
export function channelAt(endpoint: string | null | undefined, channels: Channel[]): Channel | undefined {
  const target = endpoint && `${new URL(endpoint).hostname} …${endpoint.slice(-4)}`;
  return channels.find((channel) => channel.kind === "web_push" && channel.target === target);
}

export async function addDevice(applicationServerKey: string): Promise<void> {
  if ((await Notification.requestPermission()) !== "granted")
    throw new Error("Notifications are blocked for this site. Allow them in the browser's settings, and try again.");
  // One that is left may be another person's, or made with another key.
  await removeDevice();
  const subscription = await (await startWorker())?.pushManager.subscribe({
    userVisibleOnly: true,
    applicationServerKey,
  });
  const name = /Android|iPhone|iPad|Windows|Mac|Linux/.exec(navigator.userAgent.replace("Linux; ", ""))?.[0];
  await api.call("POST /api/v1/channels", { body: { kind: "web_push", name, subscription: subscription?.toJSON() } });
}

export async function removeDevice(): Promise<void> {
  const subscription = await currentSubscription();
  if (!subscription) return;
  await subscription.unsubscribe();
  const channel = channelAt(subscription.endpoint, (await api.call(CHANNELS)).data);
  if (channel) await api.call("DELETE /api/v1/channels/{id}", { path: { id: channel.id } });
}
