// Sets the theme before the first paint, starts the page, and says so if that fails.
// It is a classic script in an old dialect, so that an old browser gets as far as the message.
(function () {
  "use strict";
  var root = document.documentElement;
  var script = /** @type {HTMLScriptElement} */ (document.currentScript);
  var assets = script.src.replace(/[^/]*$/, "");
  root.setAttribute("data-assets", assets);

  /** @type {string | null} */
  var theme = null;
  try {
    theme = localStorage.getItem("loopshop/theme");
  } catch (blocked) {
    console.info("The theme follows the system, since storage is blocked.", blocked);
  }
  var isDark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.setAttribute("data-theme", isDark ? "dark" : "light");

  /** @param {string} message */
  function fail(message) {
    var status = document.getElementById("loading-status") || document.body.insertBefore(document.createElement("p"), document.body.firstChild);
    status.id = "loading-status";
    status.className = "fault";
    status.setAttribute("role", "alert");
    status.textContent = message;
  }

  function canRun() {
    // A module with one function, whose result is a SIMD vector.
    var simd = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];
    return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(simd)) && typeof HTMLDialogElement === "function";
  }

  function start() {
    var failed = /** @type {HTMLElement} */ (document.getElementById("loading-failed"));
    var status = /** @type {HTMLElement} */ (document.getElementById("loading-status"));
    failed.remove();
    status.textContent = "Loading…";
    if (!canRun()) {
      return fail("This browser cannot run Loopshop, which needs WebAssembly with SIMD. Use Chrome, Edge, Firefox or Safari from 2023 or later.");
    }
    if (location.protocol === "file:") {
      return fail("Loopshop has to come from a web server. Browsers do not run it from a file.");
    }
    var starter = document.createElement("script");
    starter.type = "module";
    starter.src = assets + "start-page.js";
    starter.onerror = function () {
      fail("Loopshop could not be loaded. Check the connection, and reload the page.");
    };
    document.head.appendChild(starter);
    addEventListener("error", function (event) {
      if (event.error instanceof WebAssembly.RuntimeError) {
        fail("Loopshop has stopped, perhaps for lack of memory. Reload the page: your draft is saved.");
      }
    });
  }
  document.addEventListener("DOMContentLoaded", start);
})();
