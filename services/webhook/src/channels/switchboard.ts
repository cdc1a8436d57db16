import { createHmac } from "node:crypto";
import type { Channel, ChannelKind } from "@tickwell/core/channels";
import type { Settings } from "@tickwell/core/config";
import { RefusalError } from "@tickwell/core/errors";
import { keyFor, seal, unseal } from "@tickwell/core/sealing";
import { failure, type Outcome } from "../delivery/event.ts";
import { discordKind } from "./kinds/discord.ts";
import { fcmKind } from "./kinds/fcm.ts";
import type { Address, Kind, KindDependencies, Parcel } from "./kinds/kind.ts";
import { telegramKind } from "./kinds/telegram.ts";
import { Vapid } from "./kinds/vapid.ts";
import { webPushKind } from "./kinds/web-push.ts";
import { webhookKind } from "./kinds/webhook.ts";

const NO_SECRET = "Channels are off until the operator gives the webhook service a KEY_ENCRYPTION_SECRET.";
const OTHER_SECRET = "It was saved under another KEY_ENCRYPTION_SECRET. Remove it, and add it again.";

/** Every kind of channel, and the only code that can read a stored destination. */
export class Switchboard {
  readonly #kinds: Partial<Record<ChannelKind, Kind>>;
  readonly #keys: { sealing: Buffer; fingerprints: Buffer; vapid: Vapid } | undefined;

  constructor(dependencies: KindDependencies, settings: Settings) {
    const secret = settings.KEY_ENCRYPTION_SECRET;
    if (secret !== undefined) {
      const vapid = new Vapid(secret, settings.PUBLIC_URL);
      this.#keys = { sealing: keyFor("channels", secret), fingerprints: keyFor("channel fingerprints", secret), vapid };
    }
    this.#kinds = {
      webhook: webhookKind(dependencies),
      discord: discordKind(dependencies, settings),
      telegram: telegramKind(dependencies, settings.TELEGRAM_API_URL),
      fcm: fcmKind(dependencies, settings),
      web_push: this.#keys && webPushKind(dependencies, this.#keys.vapid),
    };
  }

  /** Null while channels are off. */
  get webPushKey(): string | null {
    return this.#keys?.vapid.publicKey ?? null;
  }

  kind(name: ChannelKind): Kind {
    const kind = this.#kinds[name];
    if (!kind) throw new RefusalError("unavailable", NO_SECRET);
    return kind;
  }

  storedForm(id: string, address: Address): Pick<Channel, "sealed" | "fingerprint" | "target" | "host"> {
    if (!this.#keys) throw new RefusalError("unavailable", NO_SECRET);
    const { destination, target, host } = address;
    const sealed = seal(this.#keys.sealing, id, JSON.stringify(destination));
    return { sealed, fingerprint: this.fingerprintOf(address), target, host };
  }

  fingerprintOf({ identity }: Address): string {
    return this.#keys ? createHmac("sha256", this.#keys.fingerprints).update(identity).digest("hex") : "";
  }

  /** One attempt. A wrong secret disables nothing, since the operator can put it right. */
  async send({ id, kind, sealed }: Pick<Channel, "id" | "kind" | "sealed">, parcel: Parcel): Promise<Outcome> {
    if (!this.#keys) return failure(NO_SECRET);
    const destination = unseal(this.#keys.sealing, id, sealed);
    return destination ? this.kind(kind).send(JSON.parse(destination), parcel) : failure(OTHER_SECRET);
  }
}
