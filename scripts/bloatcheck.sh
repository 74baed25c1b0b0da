#!/bin/sh
# Compares two builds symbol by symbol.
# Usage: bloatcheck.sh OLD_DIR NEW_DIR
set -eu

if [ ! -f "$1/sedbox_unstripped" ]; then
	echo "No baseline: run 'make baseline' before the change." >&2
	exit 1
fi

# Prints "LABEL NAME BYTES" for each symbol that takes room in the file. Aliases count once, and
# the compiler's variants of a function (name.part.0, name.constprop.0) count as the function.
symbols() {
	"${NM:-nm}" --print-size --radix=d "$2/sedbox_unstripped" | awk -v label="$1" '
		NF == 4 && $3 !~ /[bB]/ && !seen[$1]++ { sub(/\..*/, "", $4); print label, $4, $2 + 0 }'
}

printf '%-40s %8s %8s %8s\n' Symbol Old New Change
{ symbols old "$1" && symbols new "$2"; } | awk '
	{ size[$1, $2] += $3; names[$2] }
	END {
		for (name in names) {
			old = size["old", name]
			new = size["new", name]
			if (old != new)
				printf "%-40s %8d %8d %+8d\n", name, old, new, new - old
		}
	}' | sort -k 4,4gr -k 1,1

old=$(wc -c <"$1/sedbox")
new=$(wc -c <"$2/sedbox")
printf '%-40s %8d %8d %+8d\n' 'The stripped file' "$old" "$new" $((new - old))
