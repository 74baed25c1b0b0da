#!/bin/sh
# Run each build of the property test on the same patterns, and add up the results.
#
#   tests/regex/run.sh PATTERNS FIRST_SEED PROGRAM...

patterns=$1 seed=$2
shift 2

# A process has only so many DFAs and tables, and later patterns would go without.
batch=100

for program; do
	left=$patterns
	while [ "$left" -gt 0 ]; do
		"$program" $((left < batch ? left : batch)) $((seed + patterns - left)) ||
			echo "FAIL $program ended with status $?"
		left=$((left - batch))
	done
done | awk '
	/^[0-9]+ passed/ { passed += $1; failed += $3; next }
	{ print; failed++ }
	END { print passed + 0 " passed, " failed + 0 " failed"; exit failed > 0 }
'
