// Importing this takes the secrets out of the address bar, where they would be bookmarked, shared and shown on screens.
// Each is kept for the life of the tab, so that a reload still works.

export interface UrlSecret {
  value: string | null;
  forget(): void;
}

const url = new URL(location.href);
const fragment = new URLSearchParams(url.hash.slice(1));

export const checkoutId = keep("checkout-id", url.searchParams.get("session_id"));
export const keyToken = keep("key-token", fragment.get("token"));

url.searchParams.delete("session_id");
if (fragment.has("token")) url.hash = "";
history.replaceState(history.state, "", url);

// A link that differs from the open page only after its # loads nothing by itself.
addEventListener("hashchange", () => {
  if (new URLSearchParams(location.hash.slice(1)).has("token")) location.reload();
});

function keep(name: string, fromUrl: string | null): UrlSecret {
  try {
    if (fromUrl) sessionStorage.setItem(name, fromUrl);
    return { value: sessionStorage.getItem(name), forget: () => sessionStorage.removeItem(name) };
  } catch {
    // The browser blocks storage, so the secret lasts until a reload.
    return { value: fromUrl || null, forget: () => {} };
  }
}
