#!/usr/bin/env bash
# Draws docs/dependencies.svg: the modules under the main theorems, with their lines and kernel steps.
# Needs Graphviz.
set -euo pipefail
cd "$(dirname "$0")/.."

cargo run --quiet --release -- graph --modules Con_iff_Goedel Goedel_II_formalised |
    while IFS= read -r line; do
        if [[ $line =~ label=\"goedel::([a-z0-9_:]+)\\n ]]; then
            module=${BASH_REMATCH[1]}
            path=${module//:://}
            [[ -d goedel/src/$path ]] && path=$path/mod
            lines=$(wc -l <"goedel/src/$path.rs")
            line=${line/label=\"goedel::$module\\n/label=\"$module\\n$lines lines, }
        fi
        printf '%s\n' "$line"
    done |
    tred | dot -Tsvg -Nfontname=Helvetica -Nfontsize=11 -Granksep=0.25 >docs/dependencies.svg
