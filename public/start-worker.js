// Loads the worker's WebAssembly. A failure is thrown outside the promise, so that the page hears of it.
importScripts("worker.js");
wasm_bindgen({ module_or_path: "worker_bg.wasm" }).catch((/** @type {unknown} */ error) => {
  setTimeout(() => {
    throw error;
  });
});
