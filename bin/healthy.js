// The containers' health check, since the image has no curl: exits 0 if the address answers with success.
const response = await fetch(process.argv[2], { signal: AbortSignal.timeout(5000) }).catch(() => undefined);
process.exit(response?.ok ? 0 : 1);
