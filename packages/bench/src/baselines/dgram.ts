// Bare node:dgram: parses each request, and replies with a fixed price under its asset and id.
import { createSocket } from "node:dgram";
import { announce } from "../harness/parent.ts";
import { fixedPrice } from "./fixed-price.ts";

const reply = fixedPrice({ id: 100_000 });

const socket = createSocket("udp4");
socket.on("message", (message, peer) => {
  const { asset, id } = JSON.parse(message.toString());
  reply.asset = asset;
  reply.id = id;
  socket.send(JSON.stringify(reply), peer.port, peer.address);
});
socket.bind(0, "127.0.0.1", () => announce(`udp://127.0.0.1:${socket.address().port}`));
