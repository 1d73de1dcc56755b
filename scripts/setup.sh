# shellcheck shell=bash
# What the scripts share. Each `need_*` function installs one thing, if it is missing.
# This file is sourced, and must run in the bash 3.2 of macOS.

set -euo pipefail
cd -P "$(dirname "${BASH_SOURCE[0]}")/.."

# Later releases of Trunk need a newer Rust than Cargo.toml asks for.
TRUNK_VERSION=0.21.14
WASM_TARGET=wasm32-unknown-unknown
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/tightknit
PATH=$CACHE/tools/bin:$PWD/node_modules/.bin:$PATH

say() { printf '==> %s\n' "$*" >&2; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

# A short name for whatever comes on standard input.
digest() { cksum | tr ' ' -; }

# install_system_package DEBIAN_PACKAGE COMMAND_ON_MACOS
install_system_package() {
  if [ "$(uname)" = Darwin ]; then
    fail "$1 is missing. Install it with: $2"
  elif ! has apt-get; then
    fail "$1 is missing. Install it with your system's package manager."
  elif [ "$(id -u)" != 0 ]; then
    fail "$1 is missing, and installing it takes root. Run: sudo apt-get update && sudo apt-get install $1"
  fi
  say "Installing $1 with apt"
  apt-get update -qq || say "Some of apt's lists could not be updated; trying with those at hand"
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$1" >&2
}

need_rust() {
  has cargo || fail "Rust is missing. Install it from https://rustup.rs"
  has cc || install_system_package build-essential "xcode-select --install"
  choose_target_directory
}

# Cargo tells fresh from stale by file times, which mean nothing between checkouts. So each checkout builds in a
# directory of its own, and in one that came from elsewhere only the dependencies are trusted.
choose_target_directory() {
  if [ -z "${CARGO_TARGET_DIR:-}" ]; then
    CARGO_TARGET_DIR=$CACHE/targets/$(pwd | digest)
    [ -d "$CARGO_TARGET_DIR" ] || inherit_target_directory
  fi
  mkdir -p "$CARGO_TARGET_DIR"
  CARGO_TARGET_DIR=$(cd "$CARGO_TARGET_DIR" && pwd)
  export CARGO_TARGET_DIR
  if [ -n "${CI:-}" ] || [ "$(cat "$CARGO_TARGET_DIR/checkout" 2>/dev/null)" != "$PWD" ]; then
    rm -rf "$CARGO_TARGET_DIR"/{*,*/*}/.fingerprint/tightknit-* "$CARGO_TARGET_DIR/site-digest"
  fi
  pwd >"$CARGO_TARGET_DIR/checkout"
}

# Spares a new checkout the dependencies' build: takes over what a deleted checkout left, or copies the latest.
inherit_target_directory() {
  local owner latest=
  for owner in "$CACHE"/targets/*/checkout; do
    [ -f "$owner" ] || continue
    if [ ! -d "$(cat "$owner")" ]; then
      mv "${owner%/*}" "$CARGO_TARGET_DIR"
      return
    fi
    if [ -z "$latest" ] || [ "$owner" -nt "$latest" ]; then latest=$owner; fi
  done
  [ -n "$latest" ] || return 0
  say "Copying the dependencies that were built for $(cat "$latest")"
  cp -Rp "${latest%/*}" "$CARGO_TARGET_DIR" || rm -rf "$CARGO_TARGET_DIR"
}

# need_rust_component CARGO_SUBCOMMAND COMPONENT
need_rust_component() {
  cargo "$1" --version >/dev/null 2>&1 && return
  has rustup || fail "$2 is missing. Install it the way that you installed Rust."
  say "Installing $2 with rustup"
  rustup component add "$2"
}

need_wasm_target() {
  [ -d "$(rustc --print target-libdir --target "$WASM_TARGET")" ] && return
  has rustup || fail "Rust's $WASM_TARGET target is missing. Install it the way that you installed Rust."
  say "Installing Rust's $WASM_TARGET target with rustup"
  rustup target add "$WASM_TARGET"
}

# need_cargo_tool COMMAND CRATE VERSION OPT_LEVEL [OPTION...]
# Full optimisation would double the wait, for tools that then run for seconds.
need_cargo_tool() {
  local tool=$1 crate=$2 version=$3 level=$4
  shift 4
  [ "$("$tool" --version 2>/dev/null | cut -d' ' -f2)" = "$version" ] && return
  say "Building $tool $version into $CACHE/tools; this takes a few minutes, once"
  env -u CARGO_TARGET_DIR CARGO_PROFILE_RELEASE_OPT_LEVEL="$level" CARGO_PROFILE_RELEASE_LTO=off \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install "$crate@$version" --bin "$tool" --root "$CACHE/tools" --force "$@"
  hash -r
}

# need_node_packages build|test
# The packages live in the cache under the lock file's digest, and node_modules is a link to them.
need_node_packages() {
  if ! has node || ! has npm; then fail "Node.js is missing. Install version 20.19 or later from https://nodejs.org"; fi
  local versions directory staging selection=--include=dev
  versions=$CACHE/node/$(digest <package-lock.json)
  directory=$versions/test
  if [ "$1" = build ] && [ ! -d "$directory" ]; then directory=$versions/build selection=--omit=dev; fi
  if [ ! -d "$directory" ]; then
    say "Installing the npm packages for the $1 into $directory"
    mkdir -p "$versions"
    # Installing aside and renaming keeps an interrupted installation from passing for a whole one.
    staging=$(mktemp -d "$versions/staging.XXXXXX")
    cp package.json package-lock.json .npmrc "$staging"
    (cd "$staging" && npm ci "$selection" --ignore-scripts --no-audit --no-fund >&2)
    if [ -d "$directory" ]; then rm -rf "$staging"; else mv "$staging" "$directory"; fi
  fi
  if [ "$(readlink node_modules)" != "$directory/node_modules" ]; then
    rm -rf node_modules
    ln -s "$directory/node_modules" node_modules
  fi
}

need_shellcheck() { has shellcheck || install_system_package shellcheck "brew install shellcheck"; }

need_time() { [ -x /usr/bin/time ] || install_system_package time "xcode-select --install"; }

need_chromium() {
  node scripts/browsers.js chromium && return
  [ -z "${CHROMIUM:-}" ] || fail "CHROMIUM is set to $CHROMIUM, which is not a program."
  install_system_package chromium-headless-shell "brew install --cask google-chrome"
}

need_firefox() {
  node scripts/browsers.js firefox && return
  [ -z "${FIREFOX:-}" ] || fail "FIREFOX is set to $FIREFOX, which is not a program."
  install_system_package firefox-esr "brew install --cask firefox"
}

# Sets PYTHON to one that has networkx, for the example in the docs.
need_networkx() {
  for PYTHON in python3 /usr/bin/python3; do
    if "$PYTHON" -c 'import networkx' 2>/dev/null; then break; fi
  done
  "$PYTHON" -c 'import networkx' 2>/dev/null || install_system_package python3-networkx "pip3 install networkx"
  export PYTHON
}

# Debian does not package it, so without micromamba the workflows are linted only where it is installed already.
need_actionlint() {
  PATH=$PATH:$CACHE/actionlint/bin
  if has actionlint || ! has micromamba; then return; fi
  say "Installing actionlint from conda-forge into $CACHE/actionlint"
  micromamba create --quiet --yes --prefix "$CACHE/actionlint" --override-channels --channel conda-forge actionlint >&2
}

need_site_tools() {
  need_wasm_target
  need_node_packages build
  need_cargo_tool trunk trunk "$TRUNK_VERSION" 0 --locked
  # The tool must be of the library's very version. Its own lock file does not resolve everywhere.
  need_cargo_tool wasm-bindgen wasm-bindgen-cli \
    "$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"$/\1/p;}' Cargo.lock)" 1
  # Trunk runs offline so that it never downloads tools of its own, and that holds for its Cargo too.
  cargo fetch --locked
}

# Names the compiler and the files under a directory, less those that cannot change the site.
content_digest() {
  {
    rustc --version
    echo "${RUSTFLAGS:-}"
    find "$1" \( -name .git -o -name node_modules -o -path ./dist -o -path ./target -o -path ./tests \
      -o -path ./test-results -o -samefile "$CARGO_TARGET_DIR" \) -prune -o -type f -exec cksum {} + | sort
  } | digest
}

# Trunk runs wasm-bindgen and wasm-opt again even when nothing has changed, so it is asked only when something has.
build_site() {
  local sources stamp=$CARGO_TARGET_DIR/site-digest
  sources=$(content_digest .)
  if [ -d dist ] && [ "$(cat "$stamp" 2>/dev/null)" = "$sources $(content_digest dist)" ]; then
    say "The site in dist/ is up to date"
    return
  fi
  need_site_tools
  say "Building the site into dist/"
  run_trunk build
  echo "$sources $(content_digest dist)" >"$stamp"
}

# Trunk rejects the usual NO_COLOR=1. With its views' types erased, Leptos compiles faster and to less code.
run_trunk() {
  env -u NO_COLOR CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--cfg erase_components" \
    trunk "$@" --release --locked --offline --skip-version-check
}
