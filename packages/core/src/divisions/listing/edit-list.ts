import { t } from "@evenhand/language";
import { placeKey } from "@evenhand/sheets/names";
import type { Actor } from "../../access/actor";
import { BEFORE_RESULT, toWrite, type WriteAccess } from "../../access/guard";
import type { App } from "../../platform/app";
import { Refusal } from "../../platform/refusal";
import { advance, type Happening } from "../activity";
import { amountFaults } from "../complete-plan";
import { askToConfirm } from "../confirm-again";
import { type Contents, loadContents, planOf } from "../contents";
import { refuseBadPhotos } from "../photos/item-photos";
import { alreadyThere, listFaults } from "../plan";
import { insertItems, rememberRemoved } from "./item-rows";
import { viewItem } from "./item-view";
import type { ListedItem } from "./listed-item";
import { folded } from "./log-listing";

export interface ListEdit {
  /** New items, and changed ones under their old ids. */
  put?: ListedItem[];
  removed?: ListedItem[];
  /** For new items that do not go to the end of the list. */
  positions?: Map<string, number>;
  happening: Omit<Happening, "actor">;
}

/** Only what this edit brings about: an earlier release may have stored rows that would be refused today. */
function refuseFaults(after: Contents, put: ListedItem[], listOpen: boolean) {
  const counts = new Map<string, number>();
  for (const key of after.items.map(placeKey)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const twin = put.find((item) => counts.get(placeKey(item)) !== 1);
  if (twin) throw Refusal.at("name", alreadyThere(twin));
  const plan = { ...planOf(after), listOpen };
  const faults = [
    ...[...listFaults(plan)].map(([path, message]) => ({ path: path.join("."), message })),
    ...amountFaults(plan, plan.currency !== null),
  ];
  for (const { path, message } of faults) {
    const [list, at, field] = path.split(".");
    if (list !== "items") continue;
    if (at === undefined) throw new Refusal("invalid", message);
    if (put.includes(after.items[Number(at)])) throw Refusal.at(field, message);
  }
}

async function store({ tx, divisionId }: WriteAccess, before: Contents, edit: ListEdit) {
  const { put = [], removed = [], positions } = edit;
  const stored = new Map([...before.positions, ...(positions ?? [])]);
  let last = Math.max(
    -1,
    ...before.items.flatMap(({ parts }) => parts.map((part) => part.position)),
    ...stored.values(),
  );
  await tx.item.deleteMany({ where: { divisionId, id: { in: [...put, ...removed].map(({ id }) => id) } } });
  await insertItems(
    tx,
    divisionId,
    put.map((item) => ({ item, position: stored.get(item.id) ?? ++last })),
  );
  await rememberRemoved(
    tx,
    divisionId,
    removed.flatMap((item) => [item, ...item.parts].map(({ id }) => id)),
  );
  await tx.division.updateMany({
    where: { id: divisionId },
    data: {
      revision: { increment: 1 },
      lastNumber: Math.max(before.lastNumber, ...[...put, ...removed].map(({ number }) => number ?? 0)),
    },
  });
}

/** Changes some items under the division's lock, and leaves the others alone. `decide` gives nothing for a repeat. */
export function editList(
  app: App,
  actor: Actor,
  divisionId: string,
  role: "member" | "host",
  decide: (contents: Contents, access: WriteAccess) => Promise<ListEdit | undefined> | ListEdit | undefined,
) {
  return toWrite(app, actor, divisionId, { role, states: BEFORE_RESULT }, async (access) => {
    const before = await loadContents(access.tx, divisionId);
    const edit = await decide(before, access);
    if (!edit) return;
    const isClosed = access.status === "collecting";
    if (isClosed && !access.isHost) {
      throw new Refusal("forbidden", t("The host has closed the list. You can report something as missing."));
    }

    const { put = [], removed = [] } = edit;
    const replaced = new Set([...put, ...removed].map(({ id }) => id));
    const after = { ...before, items: [...before.items.filter(({ id }) => !replaced.has(id)), ...put] };
    refuseFaults(after, put, !isClosed);
    await refuseBadPhotos(access, actor, before.items, after.items, () => "photoIds");
    await store(access, before, edit);
    if (isClosed) await access.tx.missingReport.deleteMany({ where: { divisionId, id: { in: [...replaced] } } });

    const happenings: Happening[] = [];
    if (access.status !== "draft") {
      happenings.push(await folded(access, divisionId, { ...edit.happening, actor: access.name }));
    }
    if (isClosed) happenings.push(...(await askToConfirm(access, before)));
    // Pages can follow without a fetch only while nobody needs the set-up, and new items go to the end.
    const listed =
      isClosed || edit.positions
        ? undefined
        : { revision: before.revision + 1, items: put.map(viewItem), removed: removed.map(({ id }) => id) };
    await advance(access, divisionId, happenings, undefined, { listed });
  });
}

export function itemFinder({ items }: Contents) {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (itemId: string) => {
    const item = byId.get(itemId);
    if (!item)
      throw new Refusal("list-changed", t("Somebody has just taken this off the list, or joined it into a set."));
    return item;
  };
}
