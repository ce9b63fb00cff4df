const FAULTS: Record<string, string> = {
  ENOENT: "does not exist.",
  EISDIR: "is a folder, not a file.",
  EEXIST: "is a file, not a folder.",
  ENOTDIR: "has a file in its path where a folder should be.",
  EACCES: "is not open to this user.",
  ENOSPC: "is on a full disk.",
};

/** Words to follow a path. Throws again whatever did not come from the file system. */
export function describeFileFault(error: unknown): string {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) throw error;
  return FAULTS[String(error.code)] ?? `cannot be used (${error.code}).`;
}
