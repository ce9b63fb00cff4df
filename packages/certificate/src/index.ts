export { commit, newSalt, type Opening, type Setup, seedFrom, setupFingerprint } from "./commitment";
export { certificateFingerprint } from "./fingerprint";
export { type Certificate, certificateSchema, type Receipt, receiptSchema } from "./format";
export { commitmentsOf, type Issuance, instanceOf, issue } from "./issue";
export { FileError, readDocument, writeDocument } from "./read";
export { newSecretKey, publicKeyOf } from "./signature";
export type { Check, CheckId, Status, Verification } from "./verify/check";
export { type NamedFile, readFiles } from "./verify/read-files";
export { type VerifyOptions, verify } from "./verify/verify";
