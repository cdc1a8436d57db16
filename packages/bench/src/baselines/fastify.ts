// Bare Fastify: one route, no logger, no hooks, and a reply that is already serialised.
import Fastify from "fastify";
import { announce } from "../harness/parent.ts";
import { fixedPrice } from "./fixed-price.ts";

const body = JSON.stringify(fixedPrice({}));

const app = Fastify();
app.get("/price", (_request, reply) => {
  reply.type("application/json; charset=utf-8").send(body);
});
announce(await app.listen({ host: "127.0.0.1", port: 0 }));
