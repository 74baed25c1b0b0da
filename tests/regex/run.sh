#!/bin/sh
# Run each build of the property test on the same patterns, and add up the results.
#
#   tests/regex/run.sh PATTERNS FIRST_SEED PROGRAM...

patterns=$1 seed=$2
shift 2

for program; do
	"$program" "$patterns" "$seed" || echo "FAIL $program ended with status $?"
done | awk '
	/^[0-9]+ passed/ { passed += $1; failed += $3; next }
	{ print; failed++ }
	END { print passed + 0 " passed, " failed + 0 " failed"; exit failed > 0 }
'
