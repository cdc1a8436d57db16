import type { Page } from "./page.ts";

/** Those that need no login and are in no menu. */
export const PUBLIC_PAGES: Page[] = [
  { path: "/", for: "anyone", load: async () => (await import("../../pricing/pricing-page.tsx")).PricingPage },
  { path: "/thanks", for: "anyone", load: async () => (await import("../../thanks/thanks-page.tsx")).ThanksPage },
  { path: "/key", for: "anyone", load: async () => (await import("../../keys/reissue-page.tsx")).ReissuePage },
  { path: "/free", for: "anyone", load: async () => (await import("../../keys/free-key-page.tsx")).FreeKeyPage },
  { path: "/login", for: "guests", load: async () => (await import("../../auth/login-page.tsx")).LoginPage },
  { path: "/register", for: "guests", load: async () => (await import("../../auth/mail-link-pages.tsx")).RegisterPage },
  { path: "/forgot", for: "anyone", load: async () => (await import("../../auth/mail-link-pages.tsx")).ForgotPage },
  {
    path: "/set-password",
    for: "anyone",
    load: async () => (await import("../../auth/set-password-page.tsx")).SetPasswordPage,
  },
  {
    path: "/support/ticket",
    for: "anyone",
    feature: "support",
    load: async () => (await import("../../support/ticket-page.tsx")).LinkedTicketPage,
  },
  {
    path: "/partners",
    for: "anyone",
    feature: "partners",
    load: async () => (await import("../../partners/apply-page.tsx")).ApplyPage,
  },
  {
    path: "/partners/status",
    for: "anyone",
    feature: "partners",
    load: async () => (await import("../../partners/status-page.tsx")).PartnerStatusPage,
  },
  {
    path: "/demo",
    for: "anyone",
    feature: "leads",
    load: async () => (await import("../../leads/demo-page.tsx")).DemoPage,
  },
  {
    path: "/impact",
    for: "anyone",
    feature: "impact_map",
    load: async () => (await import("../../impact/impact-page.tsx")).ImpactPage,
  },
  {
    path: "/newsletter",
    for: "anyone",
    feature: "newsletters",
    load: async () => (await import("../../newsletter/subscribe-page.tsx")).SubscribePage,
  },
  {
    path: "/newsletter/confirm",
    for: "anyone",
    feature: "newsletters",
    load: async () => (await import("../../newsletter/confirm-page.tsx")).ConfirmPage,
  },
  {
    path: "/newsletter/unsubscribe",
    for: "anyone",
    load: async () => (await import("../../newsletter/unsubscribe-page.tsx")).UnsubscribePage,
  },
];
