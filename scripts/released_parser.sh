#!/usr/bin/env bash
# Fails if some random text that a release could parse is read differently today.
#
# Usage: scripts/released_parser.sh COMMIT...
set -euo pipefail
cd "$(dirname "$0")/.."

# It is kept between runs, so that a release is built once.
folder=${CARGO_TARGET_DIR:-target}/released-parser

for commit in "$@"; do
    release=$folder/$commit
    if [[ ! -d $release/tree ]]; then
        mkdir -p "$release/partial"
        git archive "$commit" | tar -x -C "$release/partial"
        mv "$release/partial" "$release/tree"
    fi
    mkdir -p "$release/reader/src"
    cp tests/released_parser/*.rs "$release/reader/src"
    cp "$release/tree/Cargo.lock" "$release/reader"
    cat >"$release/reader/Cargo.toml" <<TOML
[package]
name = "reader"
edition = "2024"

[[bin]]
name = "reader"
path = "src/compare.rs"

[dependencies]
goedel = { path = "../tree/goedel", default-features = false }

[profile.dev]
debug = false
incremental = false

[workspace]
TOML
    flags=()
    [[ $commit != 1ae2baa* ]] || flags=(--cfg first_release)
    cargo rustc --quiet --manifest-path "$release/reader/Cargo.toml" --target-dir "$folder/target" \
        -- "${flags[@]}"
    "$folder/target/debug/reader" >"$release/readings"
    printf '%s: ' "$commit"
    cargo run --quiet --locked --example released_parser -- "$release/readings"
done
