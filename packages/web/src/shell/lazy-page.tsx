import { CloudOff } from "lucide-react";
import { type ComponentType, lazy, type ReactNode, Suspense } from "react";
import { Button } from "../ui/button.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { Panel } from "../ui/panel.tsx";
import type { Page } from "./pages/page.ts";

const components = new Map<Page, ComponentType>();
let firstPage: Page | undefined;

export function preload(page: Page): void {
  firstPage ??= page;
  // A failure is dealt with if the page comes to be shown.
  page.load().catch(() => {});
}

export function LazyPage({ page }: { page: Page }): ReactNode {
  const Component =
    components.get(page) ?? lazy(async () => ({ default: await page.load().catch(() => recover(page)) }));
  components.set(page, Component);
  return (
    <Panel>
      <Suspense>
        <Component />
      </Suspense>
    </Panel>
  );
}

/**
 * After a deploy, the files that an open tab knows of are gone, and a reload finds the new ones. The page is then the
 * tab's first, so a second failure does not reload again.
 */
function recover(page: Page): ComponentType {
  if (page === (firstPage ?? page) || !navigator.onLine) return NotLoadedPage;
  location.reload();
  return () => null;
}

function NotLoadedPage(): ReactNode {
  return (
    <MessagePage
      icon={CloudOff}
      tone="warning"
      title="This page did not load"
      lead="Check your connection, and reload."
    >
      <Button onClick={() => location.reload()}>Reload</Button>
    </MessagePage>
  );
}
