#!/bin/sh
# Cut an object file off from the system, by renaming what it imports as tests/fuzz/imports says.
#
#   tests/fuzz/confine.sh OBJECT

set -eu
imports=${0%/*}/imports

# One at a time, because objcopy will not give several symbols the same new name at once.
nm -u "$1" | awk -v imports="$imports" '
	FILENAME == imports { if (/^[^#]/) allowed[$1] = $NF; next }
	/ (__(asan|ubsan|sanitizer|start|stop)_|__sancov|_GLOBAL_)/ && !($2 in allowed) { next }
	{ print $2 "=" ($2 in allowed ? allowed[$2] : "fake_forbidden") }
' "$imports" - | while read -r renaming; do
	objcopy --redefine-sym "$renaming" "$1"
done
