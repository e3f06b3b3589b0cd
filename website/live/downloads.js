// The worker's large files. Each is downloaded once and kept, so the next chapter needs none of them again.
export async function openDownloads(report) {
  const manifest = await (await fetch("manifest.json", { cache: "no-cache" })).json();
  const address = (name) => new URL(manifest.parts[name].file, location).href;
  const ready = new Map();
  const coming = new Map();
  let wanted = 0;
  let arrived = 0;

  // A site on plain http has no such store, and relies on the browser's ordinary cache.
  const store = await self.caches?.open(`uncertainty ${location.pathname}`).catch(() => undefined);
  const names = new Map(Object.keys(manifest.parts).map((name) => [address(name), name]));
  for (const request of (await store?.keys()) ?? []) {
    const kept = names.has(request.url) && (await store.match(request));
    if (kept) ready.set(names.get(request.url), await kept.blob());
    else store.delete(request);
  }

  function keep(name, blob) {
    if (blob.size !== manifest.parts[name].size) throw new Error(`${name} did not arrive whole`);
    ready.set(name, blob);
    store?.put(address(name), new Response(blob)).catch(() => {}); // with no room, it is only downloaded again
    return blob;
  }

  async function download(name) {
    wanted += manifest.parts[name].size;
    const reader = (await fetch(address(name))).body.getReader();
    const pieces = [];
    for (let piece; (piece = (await reader.read()).value); pieces.push(piece)) {
      report({ arrived: (arrived += piece.length), wanted });
    }
    return keep(name, new Blob(pieces));
  }

  return {
    manifest,
    async get(name) {
      if (!ready.has(name) && !coming.has(name)) coming.set(name, download(name));
      return ready.get(name) ?? coming.get(name);
    },
    // For an import, which cannot wait for a promise.
    getNow(name) {
      if (!ready.has(name)) {
        report({ name, wanted: manifest.parts[name].size });
        const request = new XMLHttpRequest();
        request.open("GET", address(name), false);
        request.responseType = "blob";
        request.send();
        keep(name, request.response);
        report({});
      }
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(ready.get(name)));
    },
  };
}
