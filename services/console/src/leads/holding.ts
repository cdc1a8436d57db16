import type { Holding } from "../office/office.ts";

export const leadHolding: Holding = {
  async export(db, email) {
    const leads = db.selectFrom("demo_leads").select(["email", "name", "company", "use_case", "created_at"]);
    return { demo_leads: await leads.where("email", "=", email).orderBy("position").execute() };
  },
  async erase(tx, email) {
    await tx.deleteFrom("demo_leads").where("email", "=", email).execute();
  },
};
