// Loads the page's WebAssembly, and then has the site kept for use offline.
import init from "./page.js";

try {
  await init();
} catch (error) {
  // boot.js tells the user.
  document.querySelector("script[type=module]")?.dispatchEvent(new Event("error"));
  throw error;
}
// Where this is refused, as on plain HTTP, the page still works online.
navigator.serviceWorker?.register("offline.js").catch(console.info);
