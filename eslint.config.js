import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target"] },
  js.configs.recommended,
  { files: ["public/*.js"], languageOptions: { globals: { ...globals.browser, ...globals.worker, wasm_bindgen: "readonly" } } },
  { files: ["tests/**", "benches/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
