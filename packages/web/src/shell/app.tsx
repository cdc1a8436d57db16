import { QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { matchRoute, Route, Router, useLocation, useRouter } from "wouter";
import { queries } from "../api/queries.ts";
import { useSession } from "../api/session.ts";
import { ConfirmProvider } from "../ui/confirm.tsx";
import logo from "../ui/logo.svg";
import { Toaster } from "../ui/toast.tsx";
import { usePageViews } from "../visits/track.ts";
import { DashboardLayout } from "./dashboard-layout.tsx";
import { Guard } from "./guard.tsx";
import { LazyPage, preload } from "./lazy-page.tsx";
import { NotFoundPage } from "./not-found-page.tsx";
import { PAGES, REFERENCE } from "./pages.ts";
import { PublicLayout } from "./public-layout.tsx";

export function App(): ReactNode {
  return (
    <QueryClientProvider client={queries}>
      <Router base="/app">{/^\/docs\/?$/.test(location.pathname) ? <Reference /> : <CurrentPage />}</Router>
      <Toaster />
    </QueryClientProvider>
  );
}

function Reference(): ReactNode {
  usePageViews(REFERENCE.path);
  return <LazyPage page={REFERENCE} />;
}

function CurrentPage(): ReactNode {
  const [path] = useLocation();
  const { parser } = useRouter();
  const { data, isFetched } = useSession();
  const found = PAGES.find((page) => matchRoute(parser, page.path, path)[0]);
  const page = found?.feature && data && !data.features.includes(found.feature) ? undefined : found;
  usePageViews(path);
  useEffect(() => {
    // Alongside the question of who is logged in, instead of after it.
    if (page) preload(page);
    if (!location.hash) scrollTo(0, 0);
  }, [page]);

  const user = data?.user;
  const needsLogin = page?.for === "users" || page?.for === "admins";
  // Other pages do not wait: the status page is wanted most when this question goes unanswered.
  if (needsLogin && !isFetched) return <Starting />;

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
  if (!needsLogin && !page?.menu) return <PublicLayout>{content}</PublicLayout>;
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

function Starting(): ReactNode {
  return (
    <div role="status" className="grid h-dvh place-items-center">
      <img src={logo} alt="Loading" className="size-10 motion-safe:animate-pulse" />
    </div>
  );
}
