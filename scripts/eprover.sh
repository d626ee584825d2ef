#!/usr/bin/env bash
# Has the E prover re-prove each `auto` step of the library, and prints how many it confirms.
#
# Usage: scripts/eprover.sh [SECONDS [JOBS]]
# SECONDS is E's limit of CPU time on each problem (default 5). JOBS run at once (default 2).
# Fails if E finds a problem to be no theorem, or cannot read one. Running out of time is no failure.
set -euo pipefail
cd "$(dirname "$0")/.."

export LIMIT=${1:-5}
jobs=${2:-2}
if ! [[ $LIMIT =~ ^[1-9][0-9]*$ && $jobs =~ ^[1-9][0-9]*$ ]]; then
    echo "usage: $0 [SECONDS [JOBS]]" >&2
    exit 2
fi
if ! command -v eprover >/dev/null; then
    echo "$0: eprover is not installed: on Debian, apt-get install eprover" >&2
    exit 2
fi

problems=${CARGO_TARGET_DIR:-target}/tptp
rm -rf "$problems"
cargo run --quiet --example tptp_problems -- "$problems"

# Prints E's SZS status for a problem, and the problem. `auto` uses HF1 and HF2 only through the
# laws that every problem has, and keeps pairs folded. E does much better when it does likewise.
# Without HF1 and HF2 the laws follow from nothing, so their role becomes `axiom`.
attempt() {
    local status
    status=$(sed -e '/^fof(hf[12],/d' -e 's/, lemma,/, axiom,/' "$1" |
        eprover --auto --no-eq-unfolding --silent --cpu-limit="$LIMIT" --memory-limit=2048 2>&1 |
        sed -n 's/^[#%] SZS status \([A-Za-z]*\).*/\1/p' | head -n 1)
    echo "${status:-Error} $1"
}
export -f attempt

results=$problems/results.txt
# shellcheck disable=SC2016 # The inner shell expands it.
printf '%s\0' "$problems"/*.p | xargs -0 -n 1 -P "$jobs" bash -c 'attempt "$1"' _ |
    sort -k 2 >"$results"

# A step whose facts contradict each other, as in an impossible case, holds too.
confirmed='^(Theorem|ContradictoryAxioms) '
grep -Ev "$confirmed" "$results" || true
echo "$(eprover --version | head -n 1 | cut -d ' ' -f 1-2) confirms" \
    "$(grep -Ec "$confirmed" "$results") of $(wc -l <"$results") problems, at $LIMIT s each"
! grep -Eq '^(CounterSatisfiable|Satisfiable|Error) ' "$results"
