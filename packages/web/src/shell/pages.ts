import {
  Activity,
  Banknote,
  Bell,
  BrainCircuit,
  CalendarClock,
  ChartCandlestick,
  ChartColumn,
  ChartLine,
  CircleUser,
  Contact,
  CreditCard,
  Crosshair,
  FlaskConical,
  Gauge,
  Handshake,
  Inbox,
  KeyRound,
  Layers,
  LifeBuoy,
  ListFilter,
  type LucideIcon,
  Mail,
  MapPin,
  MousePointerClick,
  Newspaper,
  Radio,
  ScanSearch,
  ScrollText,
  Send,
  ShieldCheck,
  SlidersHorizontal,
  Star,
  Trophy,
  UserCog,
  Users,
  Webhook,
  Wrench,
  Zap,
} from "lucide-react";
import type { ComponentType } from "react";
import type { Session } from "../api/queries.ts";

export interface Page {
  /** Under /app. One that ends in `/*?` also takes every path below it. */
  path: string;
  /** "guests" are those who are not logged in. */
  for: "anyone" | "guests" | "users" | "admins";
  /** It is there only while the operator has this switched on. */
  feature?: Session["features"][number];
  /** A page with one is in the sidebar, in the order of this table. */
  menu?: { section: (typeof SECTIONS)[number]; label: string; icon: LucideIcon };
  load: () => Promise<ComponentType>;
}

export const SECTIONS = ["Data", "Analysis", "Account", "Command centre", "Back office"] as const;

export const PAGES: Page[] = [
  { path: "/", for: "anyone", load: async () => (await import("../pricing/pricing-page.tsx")).PricingPage },
  { path: "/thanks", for: "anyone", load: async () => (await import("../thanks/thanks-page.tsx")).ThanksPage },
  { path: "/key", for: "anyone", load: async () => (await import("../keys/reissue-page.tsx")).ReissuePage },
  { path: "/free", for: "anyone", load: async () => (await import("../keys/free-key-page.tsx")).FreeKeyPage },
  { path: "/login", for: "guests", load: async () => (await import("../auth/login-page.tsx")).LoginPage },
  { path: "/register", for: "guests", load: async () => (await import("../auth/mail-link-pages.tsx")).RegisterPage },
  { path: "/forgot", for: "anyone", load: async () => (await import("../auth/mail-link-pages.tsx")).ForgotPage },
  {
    path: "/set-password",
    for: "anyone",
    load: async () => (await import("../auth/set-password-page.tsx")).SetPasswordPage,
  },

  {
    path: "/market",
    for: "users",
    menu: { section: "Data", label: "Market", icon: ChartLine },
    load: async () => (await import("../market/market-page.tsx")).MarketPage,
  },
  {
    path: "/usage",
    for: "users",
    menu: { section: "Data", label: "Usage", icon: ChartColumn },
    load: async () => (await import("../usage/usage-page.tsx")).UsagePage,
  },
  {
    path: "/webhooks",
    for: "users",
    menu: { section: "Data", label: "Webhooks", icon: Webhook },
    load: async () => (await import("../webhooks/webhooks-page.tsx")).WebhooksPage,
  },
  {
    path: "/alerts",
    for: "users",
    menu: { section: "Data", label: "Alerts", icon: Bell },
    load: async () => (await import("../alerts/alerts-page.tsx")).AlertsPage,
  },
  {
    path: "/status",
    for: "anyone",
    menu: { section: "Data", label: "Status", icon: Activity },
    load: async () => (await import("../status/status-page.tsx")).StatusPage,
  },

  {
    path: "/screener",
    for: "users",
    menu: { section: "Analysis", label: "Screener", icon: ListFilter },
    load: async () => (await import("../screener/screener-page.tsx")).ScreenerPage,
  },
  {
    path: "/watchlist",
    for: "users",
    menu: { section: "Analysis", label: "Watchlist", icon: Star },
    load: async () => (await import("../scores/watchlist-page.tsx")).WatchlistPage,
  },
  {
    path: "/scanner",
    for: "users",
    menu: { section: "Analysis", label: "Scanner", icon: Crosshair },
    load: async () => (await import("../scores/scanner-page.tsx")).ScannerPage,
  },
  {
    path: "/rankings",
    for: "users",
    menu: { section: "Analysis", label: "Rankings", icon: Trophy },
    load: async () => (await import("../scores/rankings-page.tsx")).RankingsPage,
  },
  {
    path: "/signals",
    for: "users",
    menu: { section: "Analysis", label: "Signals", icon: Zap },
    load: async () => (await import("../signals/signals-page.tsx")).SignalsPage,
  },
  {
    path: "/channels",
    for: "users",
    menu: { section: "Analysis", label: "Channels", icon: Send },
    load: async () => (await import("../channels/channels-page.tsx")).ChannelsPage,
  },
  {
    path: "/backtest",
    for: "users",
    menu: { section: "Analysis", label: "Backtest", icon: FlaskConical },
    load: async () => (await import("../backtest/backtest-page.tsx")).BacktestPage,
  },
  {
    path: "/analyze",
    for: "users",
    menu: { section: "Analysis", label: "Chart analysis", icon: ScanSearch },
    load: async () => (await import("../analyze/analyze-page.tsx")).AnalyzePage,
  },
  {
    path: "/ticker/:symbol",
    for: "users",
    load: async () => (await import("../ticker/ticker-page.tsx")).TickerPage,
  },

  {
    path: "/keys",
    for: "users",
    menu: { section: "Account", label: "API keys", icon: KeyRound },
    load: async () => (await import("../keys/keys-page.tsx")).KeysPage,
  },
  {
    path: "/plan",
    for: "users",
    menu: { section: "Account", label: "Plan and billing", icon: CreditCard },
    load: async () => (await import("../plan/plan-page.tsx")).PlanPage,
  },
  {
    path: "/account",
    for: "users",
    menu: { section: "Account", label: "Your account", icon: CircleUser },
    load: async () => (await import("../auth/account-page.tsx")).AccountPage,
  },

  {
    path: "/admin",
    for: "admins",
    menu: { section: "Command centre", label: "Overview", icon: Gauge },
    load: async () => (await import("../admin/overview/overview-page.tsx")).OverviewPage,
  },
  {
    path: "/admin/feeds/*?",
    for: "admins",
    menu: { section: "Command centre", label: "Feeds", icon: Radio },
    load: async () => (await import("../admin/feeds/feeds-page.tsx")).FeedsPage,
  },
  {
    path: "/admin/candles",
    for: "admins",
    menu: { section: "Command centre", label: "Candles", icon: ChartCandlestick },
    load: async () => (await import("../admin/candles/candles-page.tsx")).CandlesPage,
  },
  {
    path: "/admin/models",
    for: "admins",
    menu: { section: "Command centre", label: "Models", icon: BrainCircuit },
    load: async () => (await import("../admin/models/models-page.tsx")).ModelsPage,
  },
  {
    path: "/admin/customers/*?",
    for: "admins",
    menu: { section: "Command centre", label: "Customers", icon: Users },
    load: async () => (await import("../admin/customers/customers-page.tsx")).CustomersPage,
  },
  {
    path: "/admin/revenue",
    for: "admins",
    menu: { section: "Command centre", label: "Revenue", icon: Banknote },
    load: async () => (await import("../admin/revenue/revenue-page.tsx")).RevenuePage,
  },
  {
    path: "/admin/tiers",
    for: "admins",
    menu: { section: "Command centre", label: "Tiers", icon: Layers },
    load: async () => (await import("../admin/tiers/tiers-page.tsx")).TiersPage,
  },
  {
    path: "/admin/users",
    for: "admins",
    menu: { section: "Command centre", label: "Users", icon: UserCog },
    load: async () => (await import("../admin/users/users-page.tsx")).UsersPage,
  },
  {
    path: "/admin/parameters",
    for: "admins",
    menu: { section: "Command centre", label: "Parameters", icon: SlidersHorizontal },
    load: async () => (await import("../admin/parameters/parameters-page.tsx")).ParametersPage,
  },
  {
    path: "/admin/jobs",
    for: "admins",
    menu: { section: "Command centre", label: "Jobs", icon: CalendarClock },
    load: async () => (await import("../admin/jobs/jobs-page.tsx")).JobsPage,
  },
  {
    path: "/admin/upkeep",
    for: "admins",
    menu: { section: "Command centre", label: "Upkeep", icon: Wrench },
    load: async () => (await import("../admin/upkeep/upkeep-page.tsx")).UpkeepPage,
  },
  {
    path: "/admin/audit",
    for: "admins",
    menu: { section: "Command centre", label: "Audit log", icon: ScrollText },
    load: async () => (await import("../admin/audit/audit-page.tsx")).AuditPage,
  },

  {
    path: "/support",
    for: "anyone",
    feature: "support",
    menu: { section: "Account", label: "Support", icon: LifeBuoy },
    load: async () => (await import("../support/support-page.tsx")).SupportPage,
  },
  {
    path: "/support/ticket",
    for: "anyone",
    feature: "support",
    load: async () => (await import("../support/ticket-page.tsx")).LinkedTicketPage,
  },
  {
    path: "/support/:number",
    for: "users",
    feature: "support",
    load: async () => (await import("../support/ticket-page.tsx")).OwnTicketPage,
  },
  {
    path: "/partners",
    for: "anyone",
    feature: "partners",
    load: async () => (await import("../partners/apply-page.tsx")).ApplyPage,
  },
  {
    path: "/partners/status",
    for: "anyone",
    feature: "partners",
    load: async () => (await import("../partners/status-page.tsx")).PartnerStatusPage,
  },
  {
    path: "/demo",
    for: "anyone",
    feature: "leads",
    load: async () => (await import("../leads/demo-page.tsx")).DemoPage,
  },
  {
    path: "/impact",
    for: "anyone",
    feature: "impact_map",
    load: async () => (await import("../impact/impact-page.tsx")).ImpactPage,
  },
  {
    path: "/newsletter",
    for: "anyone",
    feature: "newsletters",
    load: async () => (await import("../newsletter/subscribe-page.tsx")).SubscribePage,
  },
  {
    path: "/newsletter/confirm",
    for: "anyone",
    feature: "newsletters",
    load: async () => (await import("../newsletter/confirm-page.tsx")).ConfirmPage,
  },
  {
    path: "/newsletter/unsubscribe",
    for: "anyone",
    load: async () => (await import("../newsletter/unsubscribe-page.tsx")).UnsubscribePage,
  },
  {
    path: "/admin/tickets/*?",
    for: "admins",
    feature: "support",
    menu: { section: "Back office", label: "Tickets", icon: Inbox },
    load: async () => (await import("../admin/tickets/tickets-page.tsx")).TicketsPage,
  },
  {
    path: "/admin/partners",
    for: "admins",
    feature: "partners",
    menu: { section: "Back office", label: "Partners", icon: Handshake },
    load: async () => (await import("../admin/partners/partners-page.tsx")).PartnersPage,
  },
  {
    path: "/admin/leads",
    for: "admins",
    feature: "leads",
    menu: { section: "Back office", label: "Leads", icon: Contact },
    load: async () => (await import("../admin/leads/leads-page.tsx")).LeadsPage,
  },
  {
    path: "/admin/mail/*?",
    for: "admins",
    feature: "mail",
    menu: { section: "Back office", label: "Mail", icon: Mail },
    load: async () => (await import("../admin/mail/mail-page.tsx")).MailPage,
  },
  {
    path: "/admin/newsletters/*?",
    for: "admins",
    feature: "newsletters",
    menu: { section: "Back office", label: "Newsletters", icon: Newspaper },
    load: async () => (await import("../admin/newsletters/newsletters-page.tsx")).NewslettersPage,
  },
  {
    path: "/admin/impact",
    for: "admins",
    feature: "impact_map",
    menu: { section: "Back office", label: "Impact map", icon: MapPin },
    load: async () => (await import("../admin/impact/pins-page.tsx")).PinsPage,
  },
  {
    path: "/admin/visits",
    for: "admins",
    feature: "page_analytics",
    menu: { section: "Back office", label: "Site analytics", icon: MousePointerClick },
    load: async () => (await import("../admin/visits/visits-page.tsx")).VisitsPage,
  },
  {
    path: "/admin/privacy",
    for: "admins",
    feature: "privacy",
    menu: { section: "Back office", label: "Privacy", icon: ShieldCheck },
    load: async () => (await import("../admin/privacy/privacy-page.tsx")).PrivacyPage,
  },
];

/** Outside /app, with a layout of its own. */
export const REFERENCE: Page = {
  path: "/docs",
  for: "anyone",
  load: async () => (await import("../reference/reference-page.tsx")).ReferencePage,
};
