import { type Actor, requireAccount } from "../access/actor";
import type { App } from "../app";
import { Refusal } from "../refusal";
import { newId } from "../tokens";

export const MAX_PHOTO_BYTES = 12 * 1024 * 1024;
const MAX_PIXELS = 110_000_000;

/** Encodes the picture anew, upright, which leaves location and every other tag behind. */
async function shrink(upload: Uint8Array) {
  // Native and large, so it is loaded at the first photo.
  const { default: sharp } = await import("sharp");
  sharp.block({ operation: ["VipsForeignLoad"] });
  sharp.unblock({
    operation: ["Jpeg", "Png", "Webp", "Heif", "Nsgif"].map((format) => `VipsForeignLoad${format}Buffer`),
  });
  try {
    const image = await sharp(upload, { limitInputPixels: MAX_PIXELS })
      .rotate()
      .resize(1400, 1400, { fit: "inside", withoutEnlargement: true })
      .webp({ quality: 78 })
      .toBuffer();
    const thumbnail = await sharp(image).resize(192, 192).webp().toBuffer();
    return { image: new Uint8Array(image), thumbnail: new Uint8Array(thumbnail) };
  } catch {
    throw new Refusal("invalid", "We could not read this as a photo. Use a JPEG, PNG or WebP of up to 100 megapixels.");
  }
}

/** `receive` reads the upload, and is called only for somebody who may make one. */
export async function storePhoto(app: App, actor: Actor, receive: () => Promise<Uint8Array>) {
  requireAccount(actor);
  await app.limits.spend("photoByUser", actor.userId);
  const photoId = newId();
  await app.db.photo.createMany({
    data: { id: photoId, uploaderId: actor.userId, ...(await shrink(await receive())) },
  });
  return { photoId };
}
