#!/usr/bin/env bash
# Fails unless every target compiles with each direct dependency at the least version that the
# manifests allow. It works on a copy, so Cargo.lock stays as it is.
set -euo pipefail
cd "$(dirname "$0")/.."

mkdir -p "${CARGO_TARGET_DIR:-target}/minimal"
CARGO_TARGET_DIR=$(realpath "${CARGO_TARGET_DIR:-target}/minimal")
export CARGO_TARGET_DIR

copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -R Cargo.toml README.md docs examples goedel hf-core hf-macros tests "$copy"
cd "$copy"

# Stable cargo takes this option only under RUSTC_BOOTSTRAP.
RUSTC_BOOTSTRAP=1 cargo generate-lockfile --quiet -Z direct-minimal-versions
cargo check --quiet --workspace --all-targets --locked
echo "the least versions that the manifests allow compile"
