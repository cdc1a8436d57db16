import { settle } from "../checkout.ts";
import type { Session } from "../objects.ts";
import { Refusal } from "../refusal.ts";
import type { Store } from "../store.ts";
import { type Html, html } from "./html.ts";

/**
 * What a page's buttons do. A post draws the page again and runs the action that it names, so it can do only what
 * that page offers now.
 */
export class Actions {
  readonly #offered = new Map<string, () => unknown>();

  /** Returns the value for a form's `action` field. */
  offer(subjectId: string, label: string, run: () => unknown): string {
    const name = `${subjectId} ${label}`;
    this.#offered.set(name, run);
    return name;
  }

  /** One button for each entry that is not `false`. */
  buttons(subjectId: string, byLabel: Record<string, (() => unknown) | false>): Html {
    const buttons = Object.entries(byLabel).map(
      ([label, run]) =>
        run && html`<button name="action" value="${this.offer(subjectId, label, run)}">${label}</button>`,
    );
    return html`${buttons.some(Boolean) && html`<form method="post" class="row">${buttons}</form>`}`;
  }

  run(store: Store, form: URLSearchParams): void {
    const action = this.#offered.get(form.get("action") ?? "");
    if (!action) throw new Refusal(409, "That is no longer possible. Go back and reload the page.");
    store.change(action);
  }
}

/** The bank's two answers to a delayed payment. They name the charge, because a checkout's id is a secret. */
export function bankButtons(store: Store, actions: Actions, { id, internal }: Session): Html {
  return actions.buttons(String(internal.debit), {
    "Payment succeeds": () => settle(store, id, "succeeded"),
    "Payment fails": () => settle(store, id, "failed"),
  });
}
