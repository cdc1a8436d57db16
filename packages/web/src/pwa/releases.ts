import { toast } from "../ui/toast.tsx";

/**
 * An installed app is hardly ever loaded afresh, so it looks for a new release whenever it comes to the front. It
 * reloads only with the next change of page: at once, that could lose a half-typed form or a secret shown once.
 */
export function followReleases(): void {
  const entry = document.querySelector("script[type=module]")?.getAttribute("src") ?? "";
  const found = new AbortController();

  async function look(): Promise<void> {
    if (document.hidden) return;
    const page = await (await fetch("/app/", found)).text();
    // A proxy's error page, or a hotel's, is no release.
    if (!page.includes("/app/assets/") || page.includes(entry)) return;
    found.abort();
    toast("Tickwell has been updated. The new version loads with the next page.");
    // The router announces these.
    for (const change of ["pushState", "replaceState"]) addEventListener(change, () => location.reload());
  }
  document.addEventListener("visibilitychange", () => void look().catch(() => {}), { signal: found.signal });
}
