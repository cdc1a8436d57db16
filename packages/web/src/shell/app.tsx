import { QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { matchRoute, Route, Router, useLocation, useRouter } from "wouter";
import { queries } from "../api/queries.ts";
import { useSession } from "../api/session.ts";
import { ConfirmProvider } from "../ui/confirm.tsx";
import { Toaster } from "../ui/toast.tsx";
import { DashboardLayout } from "./dashboard-layout.tsx";
import { Guard } from "./guard.tsx";
import { LazyPage, preload } from "./lazy-page.tsx";
import { NotFoundPage } from "./not-found-page.tsx";
import { PAGES } from "./pages.ts";
import { PublicLayout } from "./public-layout.tsx";

export function App(): ReactNode {
  return (
    <QueryClientProvider client={queries}>
      <Router base="/app">
        <CurrentPage />
      </Router>
      <Toaster />
    </QueryClientProvider>
  );
}

function CurrentPage(): ReactNode {
  const [path] = useLocation();
  const { parser } = useRouter();
  const { data, isPending } = useSession();
  const page = PAGES.find((page) => matchRoute(parser, page.path, path)[0]);
  useEffect(() => {
    // Alongside the question of who is logged in, instead of after it.
    if (page) preload(page);
    scrollTo(0, 0);
  }, [page]);

  const user = data?.user;
  const inDashboard = page && (page.menu !== undefined || page.for === "users" || page.for === "admins");
  // Which layout it gets is not known yet.
  if (inDashboard && isPending) return null;

  const content = page ? (
    // A question that one page asked goes with it.
    <ConfirmProvider key={page.path}>
      <Guard page={page}>
        <Route path={page.path}>
          <LazyPage page={page} />
        </Route>
      </Guard>
    </ConfirmProvider>
  ) : (
    <NotFoundPage />
  );
  if (!inDashboard) return <PublicLayout>{content}</PublicLayout>;
  if (user)
    return (
      <DashboardLayout key={user.id} user={user}>
        {content}
      </DashboardLayout>
    );
  return (
    <PublicLayout>
      <div className="column space-y-6 py-8 sm:py-12">{content}</div>
    </PublicLayout>
  );
}
