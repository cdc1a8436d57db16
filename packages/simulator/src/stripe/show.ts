import type { Item, Shown, Stored } from "./objects.ts";
import { invalid } from "./refusal.ts";
import type { Store } from "./store.ts";

type Tree = Record<string, unknown>;

/** Fields that hold an id until they are expanded. */
const REFERENCES = new Set([
  ...["charge", "configuration", "customer", "invoice", "latest_charge", "latest_invoice"],
  ...["payment_intent", "payment_link", "price", "product", "subscription"],
]);
/** Fields that are absent until they are expanded. */
const EXTRAS = new Set(["line_items", "payments", "products", "refunds"]);
const MAX_EXPAND_DEPTH = 4;

export function listOf<T>(data: T[], url: string, has_more = false) {
  return { object: "list", data, has_more, url };
}

/** A copy in the API's shape, with today's URLs and prices. */
export function show(store: Store, object: Stored): Shown {
  const shown: Shown = structuredClone({ ...object, ...computed(store, object) });
  delete shown.internal;
  return shown;
}

function computed(store: Store, object: Stored): Tree {
  const { id } = object;
  switch (object.object) {
    case "payment_link":
      return { url: `${store.origin}/buy/${id}` };
    case "checkout.session":
      return { url: object.status === "open" ? `${store.origin}/pay/${id}` : null };
    case "billing_portal.session":
      return { url: `${store.origin}/portal/${id}` };
    case "billing_portal.configuration": {
      const { enabled } = object.login_page;
      const { products: _, ...subscription_update } = object.features.subscription_update ?? {};
      return {
        features: { ...object.features, subscription_update },
        login_page: { enabled, url: enabled ? `${store.origin}/login/${id}` : null },
      };
    }
    case "subscription": {
      const { item, start, end } = object.internal;
      const shownItem = {
        id: item.id,
        object: "subscription_item",
        created: object.created,
        current_period_start: start,
        current_period_end: end,
        metadata: {},
        price: show(store, store.get("price", item.price)),
        quantity: item.quantity,
        subscription: id,
      };
      return { items: listOf([shownItem], `/v1/subscription_items?subscription=${id}`) };
    }
    default:
      return {};
  }
}

function lineItem(store: Store, { id, price: priceId, quantity, unit_amount }: Item, free: boolean): Tree {
  const price = store.get("price", priceId);
  const subtotal = unit_amount * quantity;
  return {
    id,
    object: "item",
    amount_subtotal: subtotal,
    amount_discount: free ? subtotal : 0,
    amount_tax: 0,
    amount_total: free ? 0 : subtotal,
    currency: price.currency,
    description: store.get("product", price.product).name,
    price: show(store, price),
    quantity,
  };
}

/** The value of one of the `EXTRAS`, or undefined if `owner` has no such field. */
function extra(store: Store, owner: Stored | undefined, field: string): unknown {
  const shown = (objects: Stored[]) => objects.map((object) => show(store, object));
  if (field === "line_items" && (owner?.object === "checkout.session" || owner?.object === "payment_link")) {
    const isSession = owner.object === "checkout.session";
    const items = owner.internal.items.map((item) => lineItem(store, item, isSession && owner.amount_total === 0));
    return listOf(items, `/v1/${isSession ? "checkout/sessions" : "payment_links"}/${owner.id}/line_items`);
  }
  if (field === "payments" && owner?.object === "invoice") {
    const payments = store.all("invoice_payment").filter(({ invoice }) => invoice === owner.id);
    return listOf(shown(payments), "/v1/invoice_payments");
  }
  if (field === "refunds" && owner?.object === "charge") {
    const refunds = store.all("refund").filter(({ charge }) => charge === owner.id);
    return listOf(shown(refunds.reverse()), `/v1/charges/${owner.id}/refunds`);
  }
  if (field === "products" && owner?.object === "billing_portal.configuration") {
    return structuredClone(owner.features.subscription_update?.products ?? null);
  }
  return undefined;
}

function notExpandable(field: string): Error {
  return invalid(`This property cannot be expanded (${field}).`, "expand");
}

/** What can be refused without seeing the object, and so before a request has any effect. */
export function checkExpansion(path: string): void {
  const fields = path.split(".");
  const last = fields.at(-1) ?? "";
  if (!REFERENCES.has(last) && !EXTRAS.has(last)) throw notExpandable(path);
  if (fields.length > MAX_EXPAND_DEPTH) {
    throw invalid(`You cannot expand more than ${MAX_EXPAND_DEPTH} levels of a property (${path}).`, "expand");
  }
}

/** Expands a shown object or list in place. */
export function expand<T>(store: Store, shown: T, paths: string[]): T {
  function descend(node: unknown, [field, ...rest]: string[], parent?: Stored): void {
    if (field === undefined || node === null) return;
    if (typeof node !== "object") throw notExpandable(field);
    if (Array.isArray(node)) {
      for (const element of node) descend(element, [field, ...rest], parent);
      return;
    }
    const tree = node as Tree;
    const owner = store.find(String(tree.id)) ?? parent;
    const value = Object.hasOwn(tree, field) ? tree[field] : extra(store, owner, field);
    if (value === undefined) throw notExpandable(field);
    const target = REFERENCES.has(field) && typeof value === "string" ? store.find(value) : undefined;
    tree[field] = target ? show(store, target) : value;
    descend(tree[field], rest, owner);
  }
  for (const path of paths) descend(shown, path.split("."));
  return shown;
}
