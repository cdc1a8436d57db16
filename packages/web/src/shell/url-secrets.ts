// Importing this takes the secrets out of the address bar, where they would be bookmarked, shared and shown on screens.
// Each is kept for the life of the tab, so that a reload still works.

export interface UrlSecret {
  value: string | null;
  forget(): void;
}

const url = new URL(location.href);
const fragment = new URLSearchParams(url.hash.slice(1));

export const checkoutId = keep("checkout-id", url.searchParams.get("session_id"));
// Each page has its own, so that none ever sends the token that was meant for another.
const tokenFor = (page: string): UrlSecret =>
  keep(`token for ${page}`, url.pathname.replace(/\/$/, "") === `/app/${page}` ? fragment.get("token") : null);
export const keyToken = tokenFor("key");
export const passwordToken = tokenFor("set-password");
export const partnerToken = tokenFor("partners/status");
export const ticketToken = tokenFor("support/ticket");
export const confirmToken = tokenFor("newsletter/confirm");
export const unsubscribeToken = tokenFor("newsletter/unsubscribe");

url.searchParams.delete("session_id");
if (fragment.has("token")) url.hash = "";
history.replaceState(history.state, "", url);

// A link that differs from the open page only after its # loads nothing by itself.
addEventListener("hashchange", () => {
  if (new URLSearchParams(location.hash.slice(1)).has("token")) location.reload();
});

function keep(name: string, fromUrl: string | null): UrlSecret {
  const stored = unlessBlocked(() => {
    if (fromUrl) sessionStorage.setItem(name, fromUrl);
    return sessionStorage.getItem(name);
  });
  const secret: UrlSecret = {
    value: fromUrl || (stored ?? null),
    forget() {
      secret.value = null;
      unlessBlocked(() => sessionStorage.removeItem(name));
    },
  };
  return secret;
}

/** Where the browser blocks storage, a secret lasts until a reload. */
function unlessBlocked<Result>(withStorage: () => Result): Result | undefined {
  try {
    return withStorage();
  } catch {
    return undefined;
  }
}
