// Calls the Go functions in the worker, one at a time.

// The step limit ends a program long before this. It is for all other work.
const patience = 20_000;

let worker = null;
let queue = Promise.resolve();

// ask resolves to { value } or { error }, and never rejects.
export function ask(name, request = {}) {
  queue = queue.then(async () => {
    if (!worker) {
      worker = new Worker("worker.js");
      // The download has all the time that it needs.
      const menu = await exchange("menu", {});
      if (menu.error || name === "menu") return menu;
    }
    return exchange(name, request, patience);
  });
  return queue;
}

function exchange(name, request, limit) {
  return new Promise((resolve) => {
    const timer = limit && setTimeout(fail, limit, "this text takes too long, so the playground has stopped");
    function end(reply) {
      clearTimeout(timer);
      if (reply.broken) {
        worker.terminate();
        worker = null;
      }
      resolve(reply);
    }
    function fail(error) {
      end({ error, broken: true });
    }
    worker.onmessage = ({ data }) => end(data);
    worker.onerror = () => fail("the playground could not be loaded");
    worker.postMessage({ name, request });
  });
}
