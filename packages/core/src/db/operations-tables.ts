import type { Generated } from "kysely";

export interface OperationsTables {
  stats_reset: { resets: number };
  system_snapshots: { day: string; taken_at: Date; snapshot: object };
  application_parameter_profiles: {
    profile_name: string;
    description: Generated<string>;
    parameters: Record<string, unknown>;
  };
}
