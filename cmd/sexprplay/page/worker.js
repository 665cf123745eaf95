// Runs the WebAssembly off the page's thread, and answers each message with one.
importScripts("wasm_exec.js");

async function start() {
  const response = await fetch("sexprc.wasm");
  if (!response.ok) throw new Error(`sexprc.wasm: ${response.status} ${response.statusText}`);
  // Not as a stream, which needs a host that knows the file's type.
  const go = new Go();
  const { instance } = await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
  go.run(instance);
}

const started = start();

onmessage = async ({ data: { name, request } }) => {
  try {
    await started;
    postMessage(JSON.parse(self[name](JSON.stringify(request))));
  } catch (error) {
    postMessage({ error: `the playground has failed: ${error.message}`, broken: true });
  }
};
