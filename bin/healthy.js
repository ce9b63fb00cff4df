// The containers' health check, since the image has no curl: exits 0 if the address answers with success.
import { argv, exit } from "node:process";

const response = await fetch(argv[2], { signal: AbortSignal.timeout(5000) }).catch(() => undefined);
exit(response?.ok ? 0 : 1);
