import { ManualClock, PUBLIC_ADDRESS, testNetwork } from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Guard } from "./guard.ts";
import { readHttpsTarget, readUdpTarget } from "./target.ts";

const NAMES = {
  "hooks.example.com": [PUBLIC_ADDRESS, "2606:2800:21f:cb07::1"],
  "xn--bcher-kva.example.com": [PUBLIC_ADDRESS],
  "inside.example.com": ["10.1.2.3"],
  "mixed.example.com": [PUBLIC_ADDRESS, "fd00::1"],
  "home.example.com": ["127.0.0.1"],
};
const LOOPBACK = [
  "127.0.0.1",
  "127.1",
  "0x7f.1",
  "0177.0.0.1",
  "2130706433",
  "127.0.0.1.",
  "１２７。0。0。1",
  "%31%32%37.0.0.1",
].concat(["127.9.9.9", "[::1]", "[0:0:0:0:0:0:0:1]", "localhost", "LOCALHOST.", "app.localhost"]);
const PRIVATE = ["0", "0.0.0.0", "10.0.0.1", "012.0.0.1", "172.16.0.1", "192.168.1.1", "3232235777", "100.64.0.1"]
  .concat(["169.254.169.254", "0xa9fea9fe", "168.63.129.16", "192.0.0.192", "198.18.0.1", "203.0.113.1", "224.0.0.1"])
  .concat(["240.0.0.1", "255.255.255.255", "[::]", "[::ffff:127.0.0.1]", "[::ffff:a9fe:a9fe]", "[::10.0.0.1]"])
  .concat([
    "[64:ff9b::a00:1]",
    "[64:ff9b:1::1]",
    "[2002:a00:1::]",
    "[2001::1]",
    "[fe80::1]",
    "[fec0::1]",
    "[fd00:ec2::254]",
  ])
  .concat(["[ff02::1]", "inside.example.com", "mixed.example.com", "nowhere.example.com"]);

function guardThat(allowsLoopback, network = testNetwork(NAMES)) {
  const guard = new Guard({ network, clock: new ManualClock(), allowsLoopback });
  const passes = (check) =>
    check.then(
      () => true,
      () => false,
    );
  /** The verdict, which must be the same when it is saved and when it is dialled. */
  return async (target) => {
    const saved = await passes(guard.checkNew("url", target));
    expect(await passes(guard.addressesOf(target.host, target.isPlainHttp))).toBe(saved);
    return saved;
  };
}
const targetsAt = (host) => [readHttpsTarget("url", `https://${host}:8443/x`), readUdpTarget(host, 5000)];

test.each([false, true])("no spelling of a private address passes, with allowsLoopback %s", async (allowsLoopback) => {
  const allows = guardThat(allowsLoopback);
  for (const [hosts, verdict] of [
    [PRIVATE, false],
    [[...LOOPBACK, "home.example.com"], allowsLoopback],
    [
      ["hooks.example.com", "HOOKS.example.com.", "bücher.example.com", PUBLIC_ADDRESS, "[2606:2800:21f:cb07::1]"],
      true,
    ],
  ]) {
    for (const host of hosts)
      for (const target of targetsAt(host)) expect([host, await allows(target)]).toEqual([host, verdict]);
  }
});

test("plain HTTP goes only to loopback, and only from a local stack", async () => {
  for (const host of [...LOOPBACK, "hooks.example.com", "home.example.com", "10.0.0.1"]) {
    const target = readHttpsTarget("url", `http://${host}/`);
    expect([host, await guardThat(true)(target), await guardThat(false)(target)]).toEqual([
      host,
      LOOPBACK.includes(host),
      false,
    ]);
  }
});

test("any private IPv4 address is refused as a number, in hex and inside IPv6", async () => {
  const allows = guardThat(true);
  const ranges = [
    [0x0a000000, 24],
    [0xac100000, 20],
    [0xc0a80000, 16],
    [0xa9fe0000, 16],
    [0x64400000, 22],
  ];
  const address = fc.tuple(fc.constantFrom(...ranges), fc.nat()).map(([[base, bits], n]) => base + (n % 2 ** bits));
  await fc.assert(
    fc.asyncProperty(address, async (n) => {
      const halves = `${(n >>> 16).toString(16)}:${(n & 0xffff).toString(16)}`;
      for (const host of [
        `${n}`,
        `0x${n.toString(16)}`,
        `0${n.toString(8)}`,
        `[::ffff:${halves}]`,
        `[64:ff9b::${halves}]`,
        `[2002:${halves}::]`,
      ]) {
        for (const target of targetsAt(host)) expect(await allows(target)).toBe(false);
      }
    }),
  );
});

test("a target that DNS cannot judge is saved, but not dialled", async () => {
  const network = { ...testNetwork(), resolve: () => Promise.reject(new Error("timeout")) };
  const guard = new Guard({ network, clock: new ManualClock(), allowsLoopback: false });
  await expect(guard.checkNew("url", targetsAt("hooks.example.com")[0])).resolves.toBeUndefined();
  await expect(guard.addressesOf("hooks.example.com", false)).rejects.toThrow("timeout");
});

test("targets are read as people type them, or refused with the cause", () => {
  expect(readHttpsTarget("url", " HTTPS://Hooks.Example.com:443/a?b=1#c\n").url).toBe(
    "https://hooks.example.com/a?b=1",
  );
  for (const host of ["2606:2800::1", " [2606:2800:0::1] "])
    expect(readUdpTarget(host, " 5000").url).toBe("udp://[2606:2800::1]:5000");
  for (const url of [
    "",
    "ftp://a.example",
    "https:a.example",
    "https://a.example\\@b",
    "https://a.example/\r\nX: y",
    "https://a.example:0",
    "https://0x5d.184.215.14../",
    "https://a..example",
  ]) {
    expect(() => readHttpsTarget("url", url)).toThrow("whole URL");
  }
  expect(() => readHttpsTarget("url", "https://me@a.example")).toThrow("no user name");
  expect(() => readHttpsTarget("url", `https://a.example/${"x".repeat(2048)}`)).toThrow("at most 2048");
  expect(() => readHttpsTarget("url", `https://a${".".repeat(60_000)}b`)).toThrow("at most 2048");
  for (const host of ["", "udp://a.example", "a.example:5000", "a@b", "fe80::1%eth0", "0x5d.184.215.14.."])
    expect(() => readUdpTarget(host, 5000)).toThrow("udp_host");
  for (const port of [1023, 65_536, 5000.5, "x", null])
    expect(() => readUdpTarget("a.example", port)).toThrow("udp_port");
});
