import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DraftStore, merge } from "./draft-store";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** One device and one server, on which any number of tabs can be opened. */
function device() {
  const world = { stored: {}, server: {}, online: true, sends: 0, latency: 10 };
  const open = () => {
    const store = new DraftStore(world.server, {
      async send(entries) {
        world.sends++;
        await new Promise((resolve) => setTimeout(resolve, world.latency));
        if (!world.online) throw new Error("offline");
        world.server = merge(world.server, entries);
      },
      readUnsent: () => world.stored,
      writeUnsent: (entries) => {
        world.stored = entries;
      },
      tellOtherTabs: () => {},
    });
    return Object.assign(store, { close: store.open() });
  };
  return { world, open };
}

const texts = (entries) => Object.fromEntries(Object.entries(entries).map(([id, { text }]) => [id, text]));

test("a burst of typing is one request, after which nothing stays on the device", async () => {
  const { world, open } = device();
  const tab = open();
  for (const text of ["1", "12", "120"]) tab.set({ piano: text });
  expect(texts(world.stored)).toEqual({ piano: "120" });
  await vi.runAllTimersAsync();
  expect([texts(world.server), world.stored, world.sends, tab.snapshot().save]).toEqual([
    { piano: "120" },
    {},
    1,
    "saved",
  ]);
});

test("what is typed during a request is not lost with its answer", async () => {
  const { world, open } = device();
  world.latency = 2000;
  const tab = open();
  tab.set({ piano: "1" });
  await vi.advanceTimersByTimeAsync(600);
  tab.set({ piano: "2" });
  await vi.advanceTimersByTimeAsync(2000);
  expect([texts(world.server), texts(world.stored), tab.snapshot().save]).toEqual([
    { piano: "1" },
    { piano: "2" },
    "saving",
  ]);
  await vi.runAllTimersAsync();
  expect(texts(world.server)).toEqual({ piano: "2" });
});

test("two tabs that were offline and then closed lose nothing", async () => {
  const { world, open } = device();
  world.online = false;
  const tabs = [open(), open()];
  tabs[0].set({ piano: "5" });
  tabs[1].set({ rug: "7" });
  await vi.advanceTimersByTimeAsync(60_000);
  expect(tabs[0].snapshot().save).toBe("waiting");
  for (const tab of tabs) tab.close();
  await vi.runAllTimersAsync();

  world.online = true;
  expect(texts(open().snapshot().entries)).toEqual({ piano: "5", rug: "7" });
  await vi.runAllTimersAsync();
  expect([texts(world.server), world.stored]).toEqual([{ piano: "5", rug: "7" }, {}]);
});

test("an edit beats an entry from a clock that runs ahead, and a stale answer does not undo it", async () => {
  const { world, open } = device();
  const ahead = { piano: { text: "1", at: Date.now() + 3_600_000 } };
  world.server = ahead;
  const tab = open();
  tab.set({ piano: "2" });
  tab.receive(ahead);
  await vi.runAllTimersAsync();
  expect([texts(world.server), texts(tab.snapshot().entries)]).toEqual([{ piano: "2" }, { piano: "2" }]);
});
