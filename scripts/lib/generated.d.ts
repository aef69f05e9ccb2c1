// What wasm-bindgen generates at build time, for the type check of public/.
declare function wasm_bindgen(options: { module_or_path: string }): Promise<unknown>;
declare module "*/page.js" {
  export default function init(): Promise<unknown>;
}
