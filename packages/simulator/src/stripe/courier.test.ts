import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ManualClock, scratchFolder } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { MAX_ATTEMPTS } from "./courier.ts";
import { BUYER, MONTHLY, stripeFixtures } from "./test-support.ts";

const { testSeller, testStripe } = stripeFixtures(onTestFinished, ManualClock);

async function listening(enabled_events, options) {
  const [account, seller] = [await testStripe(options), await testSeller()];
  const { stripe, clock } = account;
  const { secret } = await stripe.webhookEndpoints.create({ url: seller.url, enabled_events });
  const verify = ({ body, signature }) =>
    stripe.webhooks.constructEvent(body, signature, secret, undefined, undefined, clock.now());
  /** Moves time on until the seller has had `count` posts. */
  const untilPosts = (count) =>
    expect
      .poll(() => {
        if (seller.posts.length < count) clock.advance(3_600_000);
        return seller.posts.length;
      })
      .toBe(count);
  return { ...account, seller, verify, untilPosts };
}

test("an endpoint gets the events that it asked for, signed so that the client accepts them", async () => {
  const { standIn, sell, seller, verify } = await listening(["invoice.paid", "checkout.session.completed"]);
  const id = standIn.pay((await sell("pro", { unit_amount: 2900, ...MONTHLY })).url, { ...BUYER, name: "Zoë 李" });
  await expect.poll(() => seller.posts.length).toBe(2);
  expect(seller.posts.map(verify)).toMatchObject([
    { type: "invoice.paid", data: { object: { amount_paid: 2900 } } },
    { type: "checkout.session.completed", data: { object: { id, customer_details: { name: "Zoë 李" } } } },
  ]);
  const [{ body, signature }] = seller.posts;
  expect(() => verify({ body: body.replace("2900", "1"), signature })).toThrow("No signatures found");
});

test("a refused event comes again, signed afresh, until it is accepted", async () => {
  const { stripe, seller, verify, untilPosts, clock } = await listening(["*"]);
  seller.status = 500;
  await stripe.products.create({ name: "first" });
  await expect.poll(() => seller.posts.length).toBe(1);
  seller.status = 200;
  await untilPosts(2);
  expect(seller.posts[1].body).toBe(seller.posts[0].body);
  expect(seller.posts[1].signature).not.toBe(seller.posts[0].signature);

  clock.advance(3_600_000);
  await stripe.products.create({ name: "second" });
  await expect.poll(() => seller.posts.length).toBe(3);
  expect(verify(seller.posts[2]).data.object.name).toBe("second");
});

test("after its last attempt an event is only listed", async () => {
  const { stripe, seller, untilPosts } = await listening(["*"]);
  seller.status = 500;
  await stripe.products.create({ name: "first" });
  await untilPosts(MAX_ATTEMPTS);
  const names = () => seller.posts.map(({ body }) => JSON.parse(body).data.object.name);
  // Events go out oldest first, so another try of the first would come before the retry of this one.
  await stripe.products.create({ name: "second" });
  await expect.poll(() => names().at(-1)).toBe("second");
  await untilPosts(MAX_ATTEMPTS + 2);
  expect(names().slice(MAX_ATTEMPTS)).toEqual(["second", "second"]);
  expect((await stripe.events.list()).data).toHaveLength(2);
});

test("purchases, links and undelivered events outlive a restart", async () => {
  const directory = scratchFolder();
  const before = await listening(["checkout.session.completed"], { directory, deliver: false });
  const { url } = await before.sell("pro", { unit_amount: 2900, ...MONTHLY });
  const id = before.standIn.pay(url, BUYER);
  await before.standIn.close();
  expect(before.seller.posts).toEqual([]);

  const { stripe, standIn } = await testStripe({ directory });
  expect(await stripe.checkout.sessions.retrieve(id)).toEqual(before.standIn.session(id));
  expect((await stripe.paymentLinks.list()).data).toMatchObject([{ url: standIn.url + new URL(url).pathname }]);
  await expect.poll(() => before.seller.posts.length).toBe(1);
  expect(before.verify(before.seller.posts[0]).data.object.id).toBe(id);
});

test("a damaged file stops the start, and is left as it is", async () => {
  const directory = scratchFolder();
  const path = join(directory, "stripe.json");
  writeFileSync(path, '{"objects": [');
  await expect(testStripe({ directory })).rejects.toThrow(`${path} is damaged`);
  expect(readFileSync(path, "utf8")).toBe('{"objects": [');
});
