export const SERVICE_NAMES = ["lpo", "lrs", "webhook", "market", "console"] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

export interface ServiceSize {
  /** Each whole one gets a worker. `WORKERS=0` would count the cores that the task sees, not those that it may use. */
  vcpus: number;
  memoryGiB: number;
  minTasks: number;
  maxTasks: number;
  poolSize: number;
}

export interface Preset {
  zones: number;
  natGateways: number;
  database: {
    /** Serverless capacity units, or an instance class. */
    size: { minUnits: number; maxUnits: number } | string;
    readers: number;
    /** Set outright, so that the pools and the alarm can be held against it. */
    maxConnections: number;
    backupDays: number;
  };
  /** More than one shard is cluster mode. */
  cache: { nodeType: string; shards: number };
  services: Record<ServiceName, ServiceSize>;
  /** Each instance holds one Postgres connection. */
  concurrency: { writer: number; receipt: number };
  logDays: 30 | 90;
}

export const PRESETS = {
  small: {
    zones: 2,
    natGateways: 1,
    database: { size: { minUnits: 0.5, maxUnits: 8 }, readers: 0, maxConnections: 600, backupDays: 7 },
    cache: { nodeType: "cache.t4g.small", shards: 1 },
    services: {
      lpo: { vcpus: 1, memoryGiB: 2, minTasks: 2, maxTasks: 6, poolSize: 5 },
      lrs: { vcpus: 0.5, memoryGiB: 1, minTasks: 1, maxTasks: 3, poolSize: 5 },
      webhook: { vcpus: 0.5, memoryGiB: 1, minTasks: 1, maxTasks: 3, poolSize: 5 },
      market: { vcpus: 0.5, memoryGiB: 1, minTasks: 1, maxTasks: 2, poolSize: 5 },
      console: { vcpus: 0.5, memoryGiB: 1, minTasks: 1, maxTasks: 2, poolSize: 5 },
    },
    concurrency: { writer: 2, receipt: 5 },
    logDays: 30,
  },
  large: {
    zones: 3,
    natGateways: 3,
    database: { size: "r7g.2xlarge", readers: 1, maxConnections: 5000, backupDays: 35 },
    cache: { nodeType: "cache.r7g.large", shards: 3 },
    services: {
      lpo: { vcpus: 4, memoryGiB: 8, minTasks: 3, maxTasks: 30, poolSize: 5 },
      lrs: { vcpus: 2, memoryGiB: 4, minTasks: 2, maxTasks: 6, poolSize: 10 },
      webhook: { vcpus: 1, memoryGiB: 2, minTasks: 2, maxTasks: 8, poolSize: 10 },
      market: { vcpus: 1, memoryGiB: 2, minTasks: 2, maxTasks: 4, poolSize: 10 },
      console: { vcpus: 1, memoryGiB: 2, minTasks: 2, maxTasks: 4, poolSize: 10 },
    },
    concurrency: { writer: 16, receipt: 20 },
    logDays: 90,
  },
} satisfies Record<string, Preset>;

export function eachService<T>(make: (name: ServiceName) => T): Record<ServiceName, T> {
  return Object.fromEntries(SERVICE_NAMES.map((name) => [name, make(name)])) as Record<ServiceName, T>;
}
