# shellcheck shell=bash
# Installs what the scripts need and the machine lacks. Source it from the project's root.
# Tools go into one cache folder; only the Debian fallbacks touch the system, and they say so first.

readonly WASM=wasm32-unknown-unknown
readonly TRUNK_VERSION=0.21.14
readonly SPLITTER=wasm_split_cli_support@0.2.4
readonly BINARYEN_VERSION=132
readonly HIGHS=highspy==1.16.1
readonly TOOLS=${LOOPSHOP_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/loopshop}
export PATH=$TOOLS/bin:$TOOLS/node_modules/.bin:$TOOLS/python/bin:$PATH

say() { printf '\n== %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2 && exit 1; }
has() { command -v "$1" >/dev/null; }
as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

# Installs Debian packages, or stops and names them.
need_packages() {
  if has dpkg && dpkg -s "$@" >/dev/null 2>&1; then return; fi
  has apt-get || fail "please install: $*"
  say "Installing system packages: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need_command COMMAND PACKAGE...
need_command() { has "$1" || need_packages "${@:2}"; }

# Afterwards, `with_wasm COMMAND` runs a command with a Rust that can build WebAssembly.
need_wasm_rust() {
  has cargo || fail "please install Rust 1.95 or newer"
  WASM_ENV=("CARGO_TARGET_DIR=$PWD/target/web")
  if [[ -d $(rustc --print target-libdir --target $WASM) ]]; then return; fi
  if [[ ! -d $TOOLS/wasm-std ]] && has rustup && rustup target add $WASM; then return; fi
  has apt-get || fail "please add the target $WASM to your Rust"
  [[ -d $TOOLS/wasm-std ]] || say "rustup could not add $WASM. Falling back to Debian's Rust packages."
  need_debian_rust
}

with_wasm() { env "${WASM_ENV[@]}" "$@"; }

# Debian has a recent compiler and the standard library's source, from which its wasm build is made here.
need_debian_rust() {
  need_packages rustc-web cargo-web rust-web-src rust-web-clippy
  local about llvm shims=$TOOLS/debian-rust libraries=/usr/lib/rustlib/$WASM/lib
  about=$(/usr/bin/rustc -vV)
  llvm=${about##*LLVM version: }
  need_packages "lld-${llvm%%.*}"
  mkdir -p "$shims"
  ln -sf /usr/bin/{cargo,cargo-clippy,clippy-driver,rustc} "$shims"
  ln -sf "/usr/bin/lld-${llvm%%.*}" "$shims/rust-lld"
  # Cargo looks for `cargo-clippy` in its own home first, unless that folder is on the PATH.
  WASM_ENV+=("PATH=$shims:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin")

  local crate=$TOOLS/wasm-std
  if [[ -d $libraries && -f $crate/compiler && $(<"$crate/compiler") == "$about" ]]; then return; fi
  say "Building Rust's standard library for $WASM, into $libraries"
  rm -rf "$crate" && mkdir -p "$crate/src" && touch "$crate/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2024"\n[workspace]\n' >"$crate/Cargo.toml"
  (cd "$crate" && with_wasm RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    cargo build --quiet --release --target $WASM --target-dir out -Zbuild-std=std,panic_abort)
  as_root rm -rf "$libraries" && as_root mkdir -p "$libraries"
  as_root find "$crate/out/$WASM/release/deps" -name 'lib*.r[lm]*' ! -name 'libempty-*' -exec cp -t "$libraries" {} +
  rm -rf "$crate/out" && printf '%s' "$about" >"$crate/compiler"
}

# need_crate COMMAND VERSION CRATE [OPTION...]. A debug build of a tool is ready in half the time.
need_crate() {
  if [[ $("$1" --version 2>/dev/null) == *" $2"* ]]; then return; fi
  say "Installing $1 $2 into $TOOLS"
  (cd / && CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --root "$TOOLS" "$3@$2" --bin "$1" "${@:4}")
}

need_site_tools() {
  need_wasm_rust
  need_crate trunk $TRUNK_VERSION trunk --locked --no-default-features --features rustls
  need_crate wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" wasm-bindgen-cli
  # It cannot tell its version, so cargo's own list is asked.
  if [[ $(cargo install --list --root "$TOOLS") != *"${SPLITTER/@/ v}:"* ]]; then
    say "Installing $SPLITTER into $TOOLS"
    (cd / && CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --locked --root "$TOOLS" $SPLITTER --features build-binary)
  fi
  # Without npm, Trunk downloads wasm-opt for the workers, and the page stays larger.
  if [[ $(wasm-opt --version 2>/dev/null) != *" $BINARYEN_VERSION"* ]] && has npm; then
    say "Installing wasm-opt $BINARYEN_VERSION into $TOOLS"
    npm install --silent --no-audit --no-fund --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION"
  fi
}

# need_python PACKAGE==VERSION...
need_python() {
  need_command python3 python3
  python3 -c 'import ensurepip' 2>/dev/null || need_packages python3-venv
  [[ -x $TOOLS/python/bin/pip ]] || python3 -m venv "$TOOLS/python"
  "$TOOLS/python/bin/pip" install --quiet --disable-pip-version-check "$@"
}

need_browsers() {
  need_command npm nodejs npm
  cmp -s package-lock.json node_modules/installed-from || { npm ci --silent && cp package-lock.json node_modules/installed-from; }
  [[ -n ${CHROMIUM-} ]] || has google-chrome || need_command chromium chromium
  [[ -n ${FIREFOX-} ]] || has firefox || need_command firefox-esr firefox-esr
}

need_test_tools() {
  { rustfmt --version && cargo clippy --version; } >/dev/null 2>&1 || rustup component add rustfmt clippy
  need_browsers
  need_command WebKitWebDriver webkit2gtk-driver
  need_command xvfb-run xvfb xauth
  need_command git git
  need_command glpsol glpk-utils
  need_command shellcheck shellcheck
  need_command rsvg-convert librsvg2-bin
  need_command pdftotext poppler-utils
  kpsewhich tikz.sty >/dev/null 2>&1 || need_packages texlive-latex-base texlive-pictures
  need_python "$HIGHS" ruff==0.17.8 mypy==2.5.0
}
