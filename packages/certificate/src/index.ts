export { commit, newSalt, type Opening, type Setup, seedFrom, setupFingerprint } from "./commitment";
export { certificateFingerprint } from "./fingerprint";
export { type Certificate, certificateSchema, type Receipt, receiptSchema } from "./format";
export { commitmentsOf, type Issuance, instanceOf, issue } from "./issue";
export { FileError, readDocument, writeDocument } from "./read";
export { newSecretKey, publicKeyOf } from "./signature";
