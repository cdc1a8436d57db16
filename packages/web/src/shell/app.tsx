import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Route, Router, Switch } from "wouter";
import { isRefusal } from "../api/request.ts";
import { RegisterPage } from "../keys/register-page.tsx";
import { ReissuePage } from "../keys/reissue-page.tsx";
import { PricingPage } from "../pricing/pricing-page.tsx";
import { ThanksPage } from "../thanks/thanks-page.tsx";
import { Layout } from "./layout.tsx";
import { NotFoundPage } from "./not-found-page.tsx";

// With "always", a browser that believes it is offline still tries, and a failure is shown instead of an endless wait.
const queries = new QueryClient({
  defaultOptions: {
    queries: { networkMode: "always", retry: (failures, error) => failures < 2 && !isRefusal(error) },
    mutations: { networkMode: "always" },
  },
});

export function App(): ReactNode {
  return (
    <QueryClientProvider client={queries}>
      <Router base="/app">
        <Layout>
          <Switch>
            <Route path="/" component={PricingPage} />
            <Route path="/thanks" component={ThanksPage} />
            <Route path="/key" component={ReissuePage} />
            <Route path="/free" component={RegisterPage} />
            <Route component={NotFoundPage} />
          </Switch>
        </Layout>
      </Router>
    </QueryClientProvider>
  );
}
