// Loads a worker's WebAssembly: the solvers', or under the name "reader" the file readers'.
const program = self.name === "reader" ? "reader" : "worker";
importScripts(`${program}.js`);
// A failure is thrown outside the promise, so that the page hears of it.
wasm_bindgen({ module_or_path: `${program}_bg.wasm` }).catch((/** @type {unknown} */ error) => {
  setTimeout(() => {
    throw error;
  });
});
