import { ed25519 } from "@noble/curves/ed25519.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { canonicalBytes } from "./commitment";
import { signBytes, verifyBytes } from "./ed25519";

export { publicKeyOf } from "./ed25519";

export function newSecretKey(): string {
  return bytesToHex(ed25519.utils.randomSecretKey());
}

/** Signs every field but `signature`, which it sets. */
export function sign<Body extends object>(body: Body, secretKey: string): Body & { signature: string } {
  const signature = signBytes(canonicalBytes({ ...body, signature: undefined }), secretKey);
  return { ...body, signature: bytesToHex(signature) };
}

export function isSignedBy({ signature, ...body }: { signature: string }, publicKey: string): boolean {
  return verifyBytes(hexToBytes(signature), canonicalBytes(body), publicKey);
}
